import type { Actor } from "@/lib/platform/access/actor";
import { authenticate, bearerToken } from "@/lib/platform/access/authenticate";
import { authorizeAccount, authorizeScope } from "@/lib/platform/access/authorize";
import { authenticateDevice, type DeviceActor } from "@/lib/platform/access/device";
import {
  type Action,
  allowsDevice,
  type DeviceAction,
  isDeviceAction,
  isPatientAction,
} from "@/lib/platform/access/policy";
import { config } from "@/lib/platform/config/config";
import { isSameSecret } from "@/lib/platform/crypto/tokens";
import { paceActor } from "@/lib/platform/limits/pace";
import { Problem } from "./problem";

export type Permission = Action | DeviceAction | "public" | "cron";

function isOwnOrigin(request: Request): boolean {
  const origin = request.headers.get("origin");
  if (!origin || !URL.canParse(origin)) return false;
  const isAppUrl = origin === new URL(config.appUrl).origin;
  return isAppUrl || new URL(origin).host === request.headers.get("host");
}

function refuseForeignWrite(request: Request): void {
  if (request.method === "GET" || request.method === "HEAD" || isOwnOrigin(request)) return;
  throw new Problem(403, "foreignOrigin", "A write from a browser must come from this site.");
}

async function guardDevice(request: Request, action: DeviceAction): Promise<DeviceActor> {
  const device = await authenticateDevice(request);
  if (!device) throw new Problem(401, "notPaired", "This device is not paired, or was revoked.");
  if (!request.headers.has("authorization")) refuseForeignWrite(request);
  await paceActor({ accountId: device.id });
  if (allowsDevice(device.kind, action)) return device;
  throw new Problem(403, "forbidden", `A ${device.kind} lacks the permission ${action}.`);
}

/**
 * Lets a request in, or throws. A permission on a patient's record is settled by the service,
 * which knows whose record it is.
 */
export async function guard(
  request: Request,
  permission: Permission,
): Promise<Actor | DeviceActor | null> {
  if (isDeviceAction(permission)) return guardDevice(request, permission);
  if (permission === "public") {
    if (request.headers.has("origin")) refuseForeignWrite(request);
    return null;
  }
  if (permission === "cron") {
    if (isSameSecret(bearerToken(request) ?? "", config.cronSecret)) return null;
    throw new Problem(401, "signedOut", "Send CRON_SECRET as a bearer token.");
  }
  const actor = await authenticate(request);
  if (!actor) throw new Problem(401, "signedOut", "Sign in, or send a valid bearer token.");
  if (actor.via === "session") refuseForeignWrite(request);
  await paceActor(actor);
  await authorizeScope(actor, permission);
  if (!isPatientAction(permission)) await authorizeAccount(actor, permission);
  return actor;
}

import { readSetup } from "@/lib/clinic/server/setup";
import type { DeviceActor } from "@/lib/platform/access/device";
import { audit } from "@/lib/platform/audit/audit";
import { hashToken, newToken } from "@/lib/platform/crypto/tokens";
import { db } from "@/lib/platform/db/db";
import { Problem } from "@/lib/platform/http/problem";
import { countAttempt, refundAttempt } from "@/lib/platform/limits/attempts";
import type { OwnDevice, Paired } from "../schema";
import { hashPairingCode } from "./codes";

export async function describeDevice({ kind, siteId }: DeviceActor): Promise<OwnDevice> {
  const { name, timeZone } = (await readSetup(db())).sites.get(siteId)!;
  return { kind, site: { name, timeZone } };
}

/** Trades a pairing code for the device's credential, once. */
export async function pairDevice(
  code: string,
  address: string,
  now: number = Date.now(),
): Promise<Paired> {
  const guesses = [{ name: "device-pair", subject: address, attempts: 10, minutes: 15 }];
  await countAttempt(guesses);
  const [token, at] = [newToken(), new Date(now)];
  const [device] = await db().device.updateManyAndReturn({
    where: { codeHash: hashPairingCode(code), codeExpiresAt: { gt: at } },
    data: { codeHash: null, codeExpiresAt: null, tokenHash: hashToken(token), pairedAt: at },
  });
  if (!device) {
    throw new Problem(404, "codeUnknown", "That code is wrong, used or too old. Make a new one.");
  }
  await refundAttempt(guesses);
  await audit(db(), null, { action: "clinicDevices:pair", subjectId: device.id });
  return { ...(await describeDevice(device)), token };
}

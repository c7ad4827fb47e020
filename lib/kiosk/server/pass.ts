import type { DeviceActor } from "@/lib/platform/access/device";
import { decrypt, encrypt } from "@/lib/platform/crypto/seal";
import { Problem } from "@/lib/platform/http/problem";
import { MINUTE } from "@/lib/platform/time/zone";

const PASS_MINUTES = 5;

function contextOf({ id }: DeviceActor): Buffer {
  return Buffer.from(`kiosk pass ${id}`);
}

/** Stands for a visitor's proof between two screens, so that a kiosk never learns a visit's id. */
export function issuePass(device: DeviceActor, visitId: string, now: number): string {
  const plain = Buffer.from(`${visitId} ${now + PASS_MINUTES * MINUTE}`);
  return encrypt(plain, contextOf(device)).toString("base64url");
}

function open(device: DeviceActor, pass: string): string {
  try {
    return decrypt(Buffer.from(pass, "base64url"), contextOf(device)).toString();
  } catch {
    return "";
  }
}

export function visitIdIn(device: DeviceActor, pass: string, now: number): string {
  const [visitId, until] = open(device, pass).split(" ");
  if (visitId && now < Number(until)) return visitId;
  throw new Problem(404, "passUnknown", "That pass is too old, or not this kiosk's. Start again.");
}

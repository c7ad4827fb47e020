import { createHmac } from "node:crypto";
import { newRecoveryCode, normalizeRecoveryCode } from "@/lib/accounts/recovery-code";
import { config } from "@/lib/platform/config/config";

/** Two groups, which are 40 bits: short enough for a television's remote control. */
export function newPairingCode(): string {
  return newRecoveryCode().split("-").slice(0, 2).join("-");
}

/** Keyed with the installation's secret, since the code is too short for a plain hash. */
export function hashPairingCode(code: string): string {
  const plain = `device ${normalizeRecoveryCode(code)}`;
  return createHmac("sha256", config.authSecret).update(plain).digest("base64url");
}

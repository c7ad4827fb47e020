import { hashToken } from "@/lib/platform/crypto/tokens";
import type { Tx } from "@/lib/platform/db/db";
import { canSendMail } from "@/lib/platform/mail/mail";
import { newRecoveryCode, normalizeRecoveryCode } from "../recovery-code";

const CODES_IN_A_SET = 5;

export function hashRecoveryCode(code: string): string {
  return hashToken(normalizeRecoveryCode(code));
}

export async function replaceRecoveryCodes(tx: Tx, accountId: string): Promise<string[]> {
  const codes = Array.from({ length: CODES_IN_A_SET }, newRecoveryCode);
  const data = codes.map((code) => ({ accountId, codeHash: hashRecoveryCode(code) }));
  await tx.recoveryCode.deleteMany({ where: { accountId } });
  await tx.recoveryCode.createMany({ data });
  return codes;
}

/** Without mail, nobody is left with no way back in: an account that has no codes gets a set. */
export async function provideRecoveryCodes(tx: Tx, accountId: string): Promise<string[]> {
  if (canSendMail() || (await tx.recoveryCode.count({ where: { accountId } })) > 0) return [];
  return replaceRecoveryCodes(tx, accountId);
}

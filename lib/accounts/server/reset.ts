import { audit } from "@/lib/platform/audit/audit";
import { db, transaction, type Tx } from "@/lib/platform/db/db";
import { Problem } from "@/lib/platform/http/problem";
import { countAttempt, forgetAttempts, refundAttempt } from "@/lib/platform/limits/attempts";
import type { Admission, LinkUse, Recovery } from "../schema";
import { insertAccount } from "./create";
import { guesses, guessesAtEmail } from "./limits";
import { linkGone, liveLink } from "./links";
import { lockAccount } from "./lock";
import { hashNewPassword } from "./passwords";
import { hashRecoveryCode, provideRecoveryCodes } from "./recovery-codes";
import { storePassword } from "./store-password";

const PERSON = { email: true, name: true, timeZone: true, locale: true } as const;

/** Whose link it is. The account's id is null while the link is that of a sign-up. */
export async function readLink(token: string): Promise<{ id: string | null; email: string }> {
  const where = liveLink(token);
  const select = { account: { select: { id: true, email: true } } };
  const reset = await db().passwordLink.findFirst({ where, select });
  if (reset) return reset.account;
  const signUp = await db().signUpLink.findFirst({ where, select: { email: true } });
  // The email may have got an account in another way since the link was mailed.
  if (!signUp || (await db().account.count({ where: signUp })) > 0) throw linkGone();
  return { id: null, email: signUp.email };
}

/** `spend` deletes the link or code, and throws if another request got there first. */
async function resetPassword(
  accountId: string,
  passwordHash: string,
  spend: (tx: Tx) => Promise<void>,
): Promise<string[]> {
  return transaction(async (tx) => {
    const hadPassword = (await lockAccount(tx, accountId)) !== null;
    await spend(tx);
    await storePassword(tx, accountId, passwordHash, null);
    // A reset may be the owner taking the account back, so an intruder's tokens go too.
    if (hadPassword) await tx.apiToken.deleteMany({ where: { accountId } });
    await audit(tx, null, { action: "password:reset", subjectId: accountId });
    return provideRecoveryCodes(tx, accountId);
  });
}

function finishSignUp(token: string, passwordHash: string): Promise<string[]> {
  return transaction(async (tx) => {
    const person = await tx.signUpLink.findFirst({ where: liveLink(token), select: PERSON });
    const { count } = await tx.signUpLink.deleteMany({ where: { email: person?.email ?? "" } });
    if (!person || count === 0) throw linkGone();
    const row = { ...person, passwordHash, termsAcceptedAt: new Date() };
    return provideRecoveryCodes(tx, await insertAccount(tx, { ...row, roles: ["patient"] }));
  });
}

export async function setPasswordByLink(
  { token, password }: LinkUse,
  address: string,
): Promise<Admission> {
  const { id, email } = await readLink(token);
  const passwordHash = await hashNewPassword(password, email);
  const spend = async (tx: Tx): Promise<void> => {
    const { count } = await tx.passwordLink.deleteMany({ where: liveLink(token) });
    if (count === 0) throw linkGone();
    // Whoever needs a link has lost their codes, or an intruder has replaced them.
    await tx.recoveryCode.deleteMany({ where: { account: { email } } });
  };
  const recoveryCodes = await (id
    ? resetPassword(id, passwordHash, spend)
    : finishSignUp(token, passwordHash));
  // Whoever has just guessed at their forgotten password ten times must now get in.
  await forgetAttempts(guessesAtEmail("password", email, address));
  return { email, recoveryCodes };
}

function wrongCode(): Problem {
  return new Problem(422, "wrongCode", "The email or the recovery code is wrong.");
}

export async function setPasswordByCode(
  { email, code, password }: Recovery,
  address: string,
): Promise<Admission> {
  const limits = guesses("code", email, address);
  await countAttempt(limits);
  const passwordHash = await hashNewPassword(password, email);
  const where = { codeHash: hashRecoveryCode(code), account: { email } };
  const found = await db().recoveryCode.findFirst({ where, select: { accountId: true } });
  if (!found) {
    await audit(db(), null, { action: "password:reset", allowed: false });
    throw wrongCode();
  }
  const recoveryCodes = await resetPassword(found.accountId, passwordHash, async (tx) => {
    if ((await tx.recoveryCode.deleteMany({ where })).count === 0) throw wrongCode();
  });
  await refundAttempt(limits);
  await forgetAttempts(guessesAtEmail("password", email, address));
  return { email, recoveryCodes };
}

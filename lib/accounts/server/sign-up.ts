import { audit } from "@/lib/platform/audit/audit";
import { db, transaction, type Tx } from "@/lib/platform/db/db";
import { Problem } from "@/lib/platform/http/problem";
import { Made } from "@/lib/platform/http/respond";
import { countAttempt } from "@/lib/platform/limits/attempts";
import { canSendMail } from "@/lib/platform/mail/mail";
import type { Admission, Setup, SignUp } from "../schema";
import { insertAccount } from "./create";
import { signUps } from "./limits";
import { hasAdmin, linkGone, liveLink } from "./links";
import { hashNewPassword } from "./passwords";
import { provideRecoveryCodes } from "./recovery-codes";

/** The sign-up of an installation without mail. With mail, `requestSignUp` takes its place. */
export async function signUp(form: SignUp, address: string): Promise<Made<Admission>> {
  if (canSendMail()) {
    throw new Problem(409, "signUpByMail", "Sign up through POST /api/v1/sign-up-links.");
  }
  const { email, name, timeZone, locale } = form;
  await countAttempt(signUps(address));
  const passwordHash = await hashNewPassword(form.password, email);
  const row = { email, name, timeZone, locale, passwordHash, termsAcceptedAt: new Date() };
  return transaction(async (tx) => {
    const id = await insertAccount(tx, { ...row, roles: ["patient"] });
    return new Made({ email, recoveryCodes: await provideRecoveryCodes(tx, id) });
  });
}

async function requireSetupLink(tx: Tx, token: string): Promise<void> {
  const isLive = (await tx.setupLink.count({ where: liveLink(token) })) > 0;
  if (!isLive || (await hasAdmin(tx))) throw linkGone();
}

export function checkSetupLink(token: string): Promise<void> {
  return requireSetupLink(db(), token);
}

export async function makeFirstAdmin(form: Setup): Promise<Made<Admission>> {
  const { token, email, name, timeZone, locale } = form;
  await checkSetupLink(token);
  const passwordHash = await hashNewPassword(form.password, email);
  const row = { email, name, timeZone, locale, passwordHash, termsAcceptedAt: new Date() };
  return transaction(async (tx) => {
    // Each start prints a link, so two different ones can race as well as one with itself.
    await tx.$executeRaw`LOCK TABLE "SetupLink" IN EXCLUSIVE MODE`;
    await requireSetupLink(tx, token);
    await tx.setupLink.deleteMany();
    const id = await insertAccount(tx, {
      ...row,
      roles: form.withRecord ? ["admin", "patient"] : ["admin"],
    });
    await audit(tx, null, { action: "admin:first", subjectId: id });
    return new Made({ email, recoveryCodes: await provideRecoveryCodes(tx, id) });
  });
}

import { createTranslator } from "next-intl";
import { newRecoveryCode, normalizeRecoveryCode } from "@/lib/accounts/recovery-code";
import type { Actor } from "@/lib/platform/access/actor";
import { authorizeAccount } from "@/lib/platform/access/authorize";
import { audit } from "@/lib/platform/audit/audit";
import { config } from "@/lib/platform/config/config";
import { hashToken } from "@/lib/platform/crypto/tokens";
import { beginChange } from "@/lib/platform/db/changes";
import { transaction, type Tx } from "@/lib/platform/db/db";
import { notFound, Problem } from "@/lib/platform/http/problem";
import type { Locale } from "@/lib/platform/i18n/locales";
import { loadMessages } from "@/lib/platform/i18n/messages";
import { countAttempt } from "@/lib/platform/limits/attempts";
import { log } from "@/lib/platform/log/log";
import { canSendMail, sendMail } from "@/lib/platform/mail/mail";
import { DAY, toIso } from "@/lib/platform/time/zone";
import type { DeskPatient, Invitation, NewInvitation } from "../schema";
import { CLAIM_PATH, INVITATION_DAYS } from "../vocabulary";
import { isClinicsPatient, readDeskPatient } from "./rows";

export function hashInvitation(code: string): string {
  return hashToken(normalizeRecoveryCode(code));
}

async function lockPatient(tx: Tx, patientId: string): Promise<DeskPatient> {
  if (!(await isClinicsPatient(tx, patientId))) throw notFound("patient");
  await beginChange(tx, patientId, 0);
  return readDeskPatient(tx, patientId);
}

function refuseUninvitable({ holder, birthDate }: DeskPatient): void {
  // A dependant has no account either, but only their guardian can hand that record over.
  if (holder !== "nobody") {
    throw new Problem(409, "recordHeld", "That record has an account or a guardian already.");
  }
  if (!birthDate) {
    throw new Problem(409, "birthDateNeeded", "Enter their birth date first: it is their proof.");
  }
}

/** It names nobody, in case the address is wrong. Says whether it went. */
async function mailInvitation(to: string, locale: Locale, url: string): Promise<boolean> {
  const messages = await loadMessages(locale);
  const t = createTranslator({ locale, messages, namespace: "registry.mail" });
  try {
    await sendMail({ to, subject: t("subject"), text: t("text", { url, days: INVITATION_DAYS }) });
    return true;
  } catch (error) {
    log.error({ error }, "mail not sent: check SMTP_URL");
    return false;
  }
}

/** Makes the code by which a registered patient takes their record over. It ends any earlier one. */
export async function invitePatient(
  actor: Actor,
  patientId: string,
  { mailIn }: NewInvitation,
  now: number = Date.now(),
): Promise<Invitation> {
  await authorizeAccount(actor, "registry:invite");
  await countAttempt([{ name: "record-invite", subject: patientId, attempts: 10, minutes: 60 }]);
  const code = newRecoveryCode();
  const expiresAt = toIso(now + INVITATION_DAYS * DAY);
  const { email } = await transaction(async (tx) => {
    const patient = await lockPatient(tx, patientId);
    refuseUninvitable(patient);
    await tx.recordInvitation.deleteMany({ where: { patientId } });
    await tx.recordInvitation.create({
      data: { patientId, codeHash: hashInvitation(code), issuedById: actor.accountId, expiresAt },
    });
    await audit(tx, actor, { action: "registry:invite", patientId });
    return patient;
  });
  const url = new URL(`${CLAIM_PATH}#${code}`, config.appUrl).href;
  const isMailed = mailIn && email && canSendMail() && (await mailInvitation(email, mailIn, url));
  return { code, url, expiresAt, isMailed: Boolean(isMailed) };
}

export async function withdrawInvitation(actor: Actor, patientId: string): Promise<void> {
  await authorizeAccount(actor, "registry:invite");
  await transaction(async (tx) => {
    await lockPatient(tx, patientId);
    await tx.recordInvitation.deleteMany({ where: { patientId } });
    await audit(tx, actor, { action: "registry:withdraw", patientId });
  });
}

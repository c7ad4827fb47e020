import type { Actor } from "@/lib/platform/access/actor";
import { authorizeAccount } from "@/lib/platform/access/authorize";
import { isClinician } from "@/lib/platform/access/policy";
import { db, type Tx } from "@/lib/platform/db/db";
import { Problem } from "@/lib/platform/http/problem";
import { type Locale, matchLocale } from "@/lib/platform/i18n/locales";
import type { Me } from "../me";

const PATIENT = { select: { id: true } };

export async function readMe(tx: Tx, id: string): Promise<Me> {
  const { patient, locale, ...account } = await tx.account.findUniqueOrThrow({
    where: { id },
    select: { id: true, email: true, name: true, locale: true, roles: true, patient: PATIENT },
  });
  const patientId = patient?.id ?? null;
  const practitionerId = isClinician(account.roles) ? id : null;
  return { ...account, locale: matchLocale([locale]), patientId, practitionerId };
}

export async function getMe(actor: Actor): Promise<Me> {
  await authorizeAccount(actor, "account:read");
  return readMe(db(), actor.accountId);
}

export async function updateMe(actor: Actor, { locale }: { locale?: Locale }): Promise<Me> {
  await authorizeAccount(actor, "account:edit");
  await db().account.updateMany({ where: { id: actor.accountId }, data: { locale } });
  return readMe(db(), actor.accountId);
}

/** The actor of a command that is run in an account's name. */
export async function actorForEmail(email: string): Promise<Actor> {
  const account = await db().account.findUnique({
    where: { email: email.trim().toLowerCase() },
    select: { id: true, roles: true, patient: PATIENT },
  });
  if (!account) throw new Problem(404, "notFound", `There is no account for ${email}.`);
  const { id, roles, patient } = account;
  return { accountId: id, roles, patientId: patient?.id ?? null, via: "command", sessionId: null };
}

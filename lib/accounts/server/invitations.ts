import { createTranslator } from "next-intl";
import type { Actor } from "@/lib/platform/access/actor";
import { authorizeAccount } from "@/lib/platform/access/authorize";
import { audit } from "@/lib/platform/audit/audit";
import { transaction, type Tx } from "@/lib/platform/db/db";
import { notFound, Problem } from "@/lib/platform/http/problem";
import { Made } from "@/lib/platform/http/respond";
import { matchLocale } from "@/lib/platform/i18n/locales";
import { loadMessages } from "@/lib/platform/i18n/messages";
import { log } from "@/lib/platform/log/log";
import { canSendMail, sendMail } from "@/lib/platform/mail/mail";
import { notifyAccount } from "@/lib/reminders/server/notify";
import type { NewColleague, StaffInvitation } from "../schema";
import { JOBS } from "../vocabulary";
import { insertAccount } from "./create";
import { addPasswordLink, type Link, LINK_HOURS } from "./links";
import { lockAccount } from "./lock";

interface Invited {
  id: string;
  email: string;
  locale: string;
  link: Link;
}

async function newInvitation(tx: Tx, actor: Actor, accountId: string): Promise<Link> {
  await tx.passwordLink.deleteMany({ where: { accountId } });
  await audit(tx, actor, { action: "account:invite", subjectId: accountId });
  return addPasswordLink(tx, accountId, LINK_HOURS.invitation);
}

async function mail({ email, link, ...invited }: Invited): Promise<StaffInvitation["delivery"]> {
  const locale = matchLocale([invited.locale]);
  const messages = await loadMessages(locale);
  const t = createTranslator({ locale, messages, namespace: "auth.mail.colleague" });
  try {
    await sendMail({ to: email, subject: t("subject"), text: t("text", { url: link.url }) });
    return "mailed";
  } catch (error) {
    log.error({ error }, "mail not sent: check SMTP_URL");
    return "mailFailed";
  }
}

/** A link that no mail has taken goes to the admin, to pass on. */
async function deliver(invited: Invited, byHand: boolean = false): Promise<Made<StaffInvitation>> {
  const { url, row } = invited.link;
  const delivery = byHand || !canSendMail() ? "byHand" : await mail(invited);
  return new Made({
    accountId: invited.id,
    delivery,
    url: delivery === "mailed" ? null : url,
    expiresAt: row.expiresAt.toISOString(),
  });
}

/** The account exists at once, with no password, so that its roster need not wait for its owner. */
export async function inviteColleague(
  actor: Actor,
  { jobs, ...person }: NewColleague,
): Promise<Made<StaffInvitation>> {
  await authorizeAccount(actor, "accounts:administer");
  const row = { ...person, roles: [...new Set(jobs)], timeZone: "UTC", passwordHash: null };
  const invited = await transaction(async (tx) => {
    const id = await insertAccount(tx, row);
    return { ...person, id, link: await newInvitation(tx, actor, id) };
  });
  return deliver(invited);
}

export async function inviteAgain(
  actor: Actor,
  id: string,
  { byHand }: { byHand?: boolean },
): Promise<Made<StaffInvitation>> {
  await authorizeAccount(actor, "accounts:administer");
  const invited = await transaction(async (tx) => {
    const where = { id, roles: { hasSome: JOBS } };
    const select = { email: true, locale: true, roles: true };
    const account = await tx.account.findFirst({ where, select });
    if (!account) throw notFound("colleague");
    if ((await lockAccount(tx, id)) !== null) {
      throw new Problem(409, "hasJoined", "They have a password already. Make a reset link.");
    }
    // The link opens their own record too, so it counts as a reset.
    if (account.roles.includes("patient")) await notifyAccount(tx, id, "passwordReset");
    return { ...account, id, link: await newInvitation(tx, actor, id) };
  });
  return deliver(invited, byHand);
}

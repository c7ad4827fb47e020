import { MAIL_ATTEMPTS, MAIL_RETRY } from "@/lib/notifications/server/mail";
import { beginChange } from "@/lib/platform/db/changes";
import { db, transaction } from "@/lib/platform/db/db";
import { log } from "@/lib/platform/log/log";
import { sendMail } from "@/lib/platform/mail/mail";
import { toIso } from "@/lib/platform/time/zone";
import { contactLetter } from "../contact-letter";
import type { AlertRow } from "./rows";

const AT_ONCE = 20;

interface Owed {
  alertId: string;
  attempts: number;
}

/** Stores how the first mail went. An alert that was withdrawn meanwhile is owed a second. */
function settle(
  alert: AlertRow,
  contactReach: AlertRow["contactReach"],
  now: number,
): Promise<void> {
  return transaction(async (tx) => {
    const sequence = await beginChange(tx, alert.patientId);
    const data = { contactReach, sequence };
    const { state } = await tx.alert.update({ where: { id: alert.id }, data });
    await tx.contactMail.deleteMany({ where: { alertId: alert.id } });
    if (state !== "withdrawn" || contactReach !== "mailed") return;
    await tx.contactMail.create({ data: { alertId: alert.id, sendAt: new Date(now) } });
  });
}

async function send(alert: AlertRow): Promise<"mailed" | "noAddress" | "failed"> {
  const contact = await db().emergencyContact.findUnique({
    where: { patientId: alert.patientId },
    include: { patient: { select: { name: true } } },
  });
  if (!contact?.email) return "noAddress";
  try {
    const letter = contactLetter(contact.patient.name, alert.state === "withdrawn", contact.locale);
    await sendMail({ to: contact.email, ...letter });
    return "mailed";
  } catch (error) {
    log.error({ error, alertId: alert.id }, "an emergency contact could not be mailed");
    return "failed";
  }
}

async function attempt({ alertId, attempts }: Owed, now: number): Promise<void> {
  const alert = await db().alert.findUnique({ where: { id: alertId } });
  if (!alert) return;
  const isFirst = alert.contactReach === "sending";
  if (isFirst && alert.state === "withdrawn") return settle(alert, "notNeeded", now);
  const outcome = await send(alert);
  if (outcome === "failed" && attempts < MAIL_ATTEMPTS) return;
  if (isFirst) await settle(alert, outcome, now);
  else await db().contactMail.deleteMany({ where: { alertId } });
}

/** Sends the mails that are owed to emergency contacts. */
export async function mailContacts(now: number): Promise<void> {
  const owed = await db().$queryRaw<Owed[]>`
    UPDATE "ContactMail"
    SET "sendAt" = ${toIso(now + MAIL_RETRY)}::timestamptz, attempts = attempts + 1
    WHERE "alertId" = ANY(ARRAY(
      SELECT "alertId" FROM "ContactMail" WHERE "sendAt" <= ${toIso(now)}::timestamptz
      ORDER BY "sendAt" LIMIT ${AT_ONCE} FOR UPDATE SKIP LOCKED))
    RETURNING "alertId", attempts`;
  await Promise.all(owed.map((one) => attempt(one, now)));
}

import type { Dose } from "@/lib/dosing/doses";
import { fromDateColumn, toDateColumn } from "@/lib/platform/db/dates";
import { canSendMail } from "@/lib/platform/mail/mail";
import { daysOfMisses, withdrawalOf } from "../concerns";
import { change, type Desk, isJustWithdrawn, raise, withdraw } from "./desk";
import type { AlertRow } from "./rows";

function wayToContact({ contact, carers }: Desk): Partial<AlertRow> {
  if (!contact) return { contactReach: "noContact" };
  if (!contact.email) return { contactReach: "noAddress" };
  const contactId = carers.find(({ email }) => email === contact.email)?.accountId ?? null;
  return { contactId, contactReach: contactId || canSendMail() ? "sending" : "noMail" };
}

/** Raises one alert for a day with three misses, and withdraws it if fewer are left. */
export function reviewMisses(desk: Desk, doses: Dose[]): void {
  const days = daysOfMisses(doses, desk.now);
  for (const alert of desk.alerts) {
    const date = fromDateColumn(alert.date);
    if (date === null || alert.state === "withdrawn") continue;
    const missed = days.get(date)?.map(({ id }) => id);
    days.delete(date);
    if (alert.state !== "open") continue;
    const own = doses.filter((dose) => alert.doseIds.includes(dose.id));
    if (!missed) withdraw(desk, alert, withdrawalOf(own, +alert.raisedAt));
    else if (String(missed) !== String(alert.doseIds)) change(desk, alert, { doseIds: missed });
  }

  if (desk.carers.length === 0 && !desk.contact) return;
  for (const [date, missed] of days) {
    const isUndone = desk.alerts.some(
      (alert) => fromDateColumn(alert.date) === date && isJustWithdrawn(desk, alert),
    );
    if (!isUndone && missed.every((dose) => dose.closesAt < desk.owedSince)) continue;
    const doseIds = missed.map(({ id }) => id);
    raise(desk, { kind: "misses", date: toDateColumn(date), doseIds, ...wayToContact(desk) });
  }
}

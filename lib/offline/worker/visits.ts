import type { InboxNotice, PushMessage } from "@/lib/reminders/message";
import { isStale, type RemindedVisit } from "@/lib/visit-reminders/device";
import { isHushed } from "@/lib/visit-reminders/rings";
import { closeVisitNotifications } from "../notifications";
import { enqueue, unsettledEntries } from "../outbox";
import { confirmationWrite, readRemindedVisits } from "../reminded-visits";
import { showNotice } from "./notices";
import { sendNowOrLater } from "./send";
import { show, wordsFor } from "./show";

export const CONFIRM = "confirm";
export const CANCEL = "cancel";

/** How long a push waits for a sync to show that its visit has changed. */
const CHECK_MS = 3000;

async function findVisit(notice: InboxNotice): Promise<RemindedVisit | undefined> {
  const visits = await readRemindedVisits(notice.accountId, notice.patientId ?? "");
  return visits.find(({ id }) => id === notice.visit?.id);
}

/** A push can wait for hours for a phone that is off, so the phone checks it again. */
export async function showVisitNotice(
  pushed: PushMessage["notification"],
  notice: InboxNotice & Required<Pick<InboxNotice, "visit">>,
  path: string,
): Promise<void> {
  const { tag, lang } = pushed;
  const words = wordsFor(lang);
  const patience = new Promise<boolean>((resolve) => setTimeout(resolve, CHECK_MS, false));
  const isSynced = await Promise.race([sendNowOrLater().catch(() => false), patience]);
  // If the device's data cannot be read, ringing once too often is the lesser harm.
  const known = await findVisit(notice).catch(() => null);
  if (known !== null && isStale(notice.visit, known, isSynced)) {
    const data = { path: `/visits?for=${notice.patientId}` };
    return show(words.visitChanged, { tag, lang, body: words.open, silent: true, data });
  }

  const { isReminder, start } = notice.visit;
  const appointment = isReminder ? known?.appointment : null;
  const actions = [];
  if (appointment && !appointment.confirmedAt)
    actions.push({ action: CONFIRM, title: words.confirm });
  if (appointment) actions.push({ action: CANCEL, title: words.cannotCome });
  const silent = isReminder && isHushed(start, Date.now(), new Date().getHours());
  return showNotice(pushed, { ...notice, silent }, path, actions);
}

/** Confirms with the app closed, and then says how that went. */
export async function confirm(notification: Notification, notice: InboxNotice): Promise<void> {
  const { tag, lang, title, data } = notification;
  const words = wordsFor(lang);
  const appointment = (await findVisit(notice))?.appointment;
  if (!appointment || !notice.visit) throw new Error("The visit is not on this device");
  const seen = { ...appointment, start: new Date(notice.visit.start).toISOString() };
  await enqueue(notice.accountId, [confirmationWrite(seen, words.confirmation)]);
  const isSent = await sendNowOrLater();

  const unsettled = await unsettledEntries(notice.accountId);
  const last = unsettled.findLast(({ write }) => write.kind === "item" && write.itemId === seen.id);
  if (last?.state === "refused") {
    const { path } = data as { path: string };
    return show(words.notConfirmed, { tag, lang, body: words.open, data: { path } });
  }
  const outcome = isSent ? words.confirmed : words.confirmedOffline;
  await show(outcome, { tag, lang, body: title, silent: true, data });
}

export async function closeStaleVisits({ accountId, patientId }: InboxNotice): Promise<void> {
  if (!patientId) return;
  const visits = await readRemindedVisits(accountId, patientId);
  await closeVisitNotifications(patientId, (told) => {
    return isStale(
      told,
      visits.find(({ id }) => id === told.id),
      false,
    );
  });
}

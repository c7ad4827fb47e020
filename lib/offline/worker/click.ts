import { DEFAULT_SNOOZE_MINUTES } from "@/lib/dosing/vocabulary";
import { parseDoseId } from "@/lib/dosing/dose-id";
import type { NewDoseEvent } from "@/lib/doses/schema";
import type { DoseNotice, NotifiedDose } from "@/lib/reminders/message";
import { deviceAccount } from "../account";
import { knownSince } from "../coming-doses";
import { doseEventWrite } from "../compose";
import { enqueue } from "../outbox";
import screens from "../screens.json";
import { claim, inboxNoticeOf, markRead, ON_IT } from "./notices";
import { worker } from "./scope";
import { sendNowOrLater } from "./send";
import { doseNoticeOf, type NoticeData, show, wordsFor } from "./show";
import { CANCEL, CONFIRM, confirm } from "./visits";

async function openApp(path: string): Promise<void> {
  if (path.startsWith("/staff")) return void (await worker.clients.openWindow(path));
  const windows = await worker.clients.matchAll({ type: "window" });
  const [open] = windows.filter(({ url }) => screens.includes(new URL(url).pathname));
  // An open window moves there by itself: loading the address would lose a half-filled form.
  open?.postMessage({ navigate: path });
  await (open ? open.focus() : worker.clients.openWindow(path));
}

function record(notice: DoseNotice, doses: NotifiedDose[], event: NewDoseEvent): Promise<void> {
  const writes = doses.map(({ id, dueAt }) => {
    const place = { doseId: id, dueAt: new Date(dueAt).toISOString() };
    return doseEventWrite(notice.patientId, parseDoseId(id)?.medicationId ?? "", {
      ...place,
      ...event,
    });
  });
  return enqueue(notice.accountId, writes);
}

async function snooze(
  notification: Notification,
  notice: DoseNotice,
  open: NotifiedDose[],
): Promise<void> {
  const doses = open.filter((dose) => dose.snoozesLeft > 0 && dose.closesAt > Date.now());
  // Too late to ring again. The app shows where the doses stand.
  if (doses.length === 0 && open.length > 0) return openApp(`/today?for=${notice.patientId}`);
  await record(notice, doses, { action: "snoozed", minutes: DEFAULT_SNOOZE_MINUTES });
  if ((await sendNowOrLater()) || doses.length === 0) return;

  const { tag, lang } = notification;
  const words = wordsFor(lang);
  await show(words.snoozedOffline, {
    tag,
    lang,
    body: words.snoozedOfflineText,
    data: { ...notice, doses: open, path: "/alarm" },
    actions: [{ action: "taken", title: words.taken }],
    requireInteraction: true,
    silent: true,
  });
}

async function answer(
  notification: Notification,
  notice: DoseNotice,
  action: string,
): Promise<void> {
  const known = await knownSince(notice.accountId, notice.ringAt);
  const open = notice.doses.filter((dose) => !known.get(dose.id)?.answered);
  if (action === "snooze") return snooze(notification, notice, open);
  await record(notice, open, { action: "taken" });
  await sendNowOrLater();
}

async function press(notification: Notification, action: string): Promise<void> {
  const [dose, notice] = [doseNoticeOf(notification), inboxNoticeOf(notification)];
  const account = await deviceAccount();
  if (!account) return;
  if (dose?.accountId === account.id) await answer(notification, dose, action);
  if (notice?.accountId === account.id && action === ON_IT)
    await claim(notification, notice, account);
  if (notice?.accountId === account.id && action === CONFIRM) await confirm(notification, notice);
}

/** A notification's buttons are answered here, with the app closed. Any other tap opens the app. */
export async function handleClick(notification: Notification, action: string): Promise<void> {
  notification.close();
  const path = (notification.data as NoticeData | null)?.path ?? "/today";
  if (!action) {
    const [dose, notice] = [doseNoticeOf(notification), inboxNoticeOf(notification)];
    // The window may be showing someone else's record.
    const opening = openApp(dose ? `${path}?for=${dose.patientId}` : path);
    await Promise.all([opening, notice && markRead(notice)]);
    return;
  }
  // A freed time goes to someone else, so the app asks first and says whether it worked.
  if (action === CANCEL) return openApp(`${path}&cancel=1`);
  try {
    await press(notification, action);
  } catch {
    const words = wordsFor(notification.lang);
    await show(words.notStored, { tag: notification.tag, body: words.open, data: { path } });
  }
}

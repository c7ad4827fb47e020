import type { Me } from "@/lib/accounts/me";
import type { InboxNotice, PushMessage } from "@/lib/reminders/message";
import { alertWrite } from "../alert-writes";
import { callApi } from "../api";
import { readItems } from "../items";
import { notificationsOf } from "../notification-turns";
import { closeNotificationsAbout } from "../notifications";
import { enqueue } from "../outbox";
import { reachableRecords } from "../records";
import { worker } from "./scope";
import { sendNowOrLater } from "./send";
import { type NoticeData, type Options, show, wordsFor } from "./show";

export const ON_IT = "onIt";

export function inboxNoticeOf(notification: Notification): (InboxNotice & NoticeData) | null {
  const data = notification.data as NoticeData | null;
  return data?.kind === "notice" ? (data as InboxNotice & NoticeData) : null;
}

export async function showNotice(
  { title, body, tag, lang }: PushMessage["notification"],
  notice: InboxNotice,
  path: string,
  actions: Options["actions"] = [],
): Promise<void> {
  const { silent, alertId, noticeId } = notice;
  const showing = await notificationsOf(worker.registration);
  const isRepeated = showing.some((shown) => inboxNoticeOf(shown)?.noticeId === noticeId);
  // What ends an alert also ends the notice that its doses were missed.
  if (silent) showing.find((shown) => shown.tag === `${tag}-missed`)?.close();
  await show(title, {
    body,
    tag,
    lang,
    silent,
    renotify: !silent && !isRepeated,
    requireInteraction: alertId !== undefined,
    actions: alertId ? [{ action: ON_IT, title: wordsFor(lang).onIt }] : actions,
    data: { ...notice, path },
  });
}

/** A push service can hold a push for a phone that is off until after the link has ended. */
export async function closeIfRevoked({ accountId, patientId }: InboxNotice): Promise<void> {
  const records = await reachableRecords(accountId);
  if (!patientId || records?.some((record) => record.patientId === patientId)) return;
  await closeNotificationsAbout(patientId);
}

/** Says "I'm on it" with the app closed, and then how that went. */
export async function claim(
  notification: Notification,
  notice: InboxNotice,
  account: Me,
): Promise<void> {
  const { tag, lang, title, data } = notification;
  const { patientId, alertId } = notice;
  if (!patientId || !alertId) return;
  const words = wordsFor(lang);
  const write = alertWrite("claim", { account, patientId, alertId, label: words.onIt });
  await enqueue(account.id, [write]);
  const isSent = await sendNowOrLater();

  const alerts = await readItems(account.id, patientId, "alerts");
  const alert = alerts.find(({ id }) => id === alertId);
  // The link has ended, and the sync has wiped the record.
  if (isSent && !alert) return;
  const isOurs = alert?.state === "open" && alert.claimedBy?.id === account.id;
  const outcome = !isSent ? words.onItOffline : isOurs ? words.onItSent : words.onItLate;
  await show(outcome, { tag, lang, body: title, silent: true, data: data as NoticeData });
}

export async function markRead({ noticeId }: InboxNotice): Promise<void> {
  await callApi("POST", "/inbox/read", { ids: [noticeId] });
}

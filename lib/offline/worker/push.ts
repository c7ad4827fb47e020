import { outcomesByDose } from "@/lib/dosing/answers";
import { parseDoseId } from "@/lib/dosing/dose-id";
import type { DoseNotice, InboxNotice, PushMessage } from "@/lib/reminders/message";
import { deviceAccount } from "../account";
import { callApi } from "../api";
import { type KnownDose, knownSince } from "../coming-doses";
import { recordDatabase } from "../databases";
import { notificationsOf } from "../notification-turns";
import { closeIfRevoked, showNotice } from "./notices";
import { worker } from "./scope";
import { sendNowOrLater } from "./send";
import { doseNoticeOf, type Options, show, wordsFor } from "./show";
import { closeStaleVisits, showVisitNotice } from "./visits";

type Pushed = PushMessage["notification"];

const VIBRATION = [400, 200, 400, 200, 400];

function read(data: PushMessageData | null): Pushed | undefined {
  try {
    return (data?.json() as PushMessage | undefined)?.notification;
  } catch {
    return undefined;
  }
}

/** Closes those whose doses are all past, so that yesterday's cannot be taken for today's. */
function closeExpired(notifications: Notification[], tag: string, now: number): void {
  for (const notification of notifications) {
    const isPast = doseNoticeOf(notification)?.doses.every((dose) => dose.closesAt <= now);
    if (isPast && notification.tag !== tag) notification.close();
  }
}

/** The push's own text, unless this device knows that some of its doses are recorded. */
function bodyFor(
  pushed: Pick<Pushed, "body" | "lang">,
  notice: DoseNotice,
  open: DoseNotice["doses"],
): string {
  if (open.length === notice.doses.length) return pushed.body;
  const lines = open.flatMap((dose) => dose.line ?? []);
  return lines.length > 0 ? lines.join("\n") : wordsFor(pushed.lang).rest;
}

async function showDoses(pushed: Pushed, notice: DoseNotice): Promise<void> {
  const { tag, lang } = pushed;
  const words = wordsFor(lang);
  const now = Date.now();
  // If the device's data cannot be read, ringing once too often is the lesser harm.
  const known = await knownSince(notice.accountId, notice.ringAt).catch(
    () => new Map<string, KnownDose>(),
  );
  const open = notice.doses.filter((dose) => !known.get(dose.id)?.answered);
  const showing = await notificationsOf(worker.registration);
  closeExpired(showing, tag, now);

  if (open.length + notice.more === 0) {
    return show(words.recorded, {
      tag,
      lang,
      body: words.recordedText,
      silent: true,
      data: { path: "/today" },
    });
  }

  const isSnoozed = (id: string): boolean =>
    (known.get(id)?.snoozedUntil ?? 0) > Math.max(now, notice.ringAt);
  const isQuiet = notice.more === 0 && open.every((dose) => isSnoozed(dose.id));
  const isRepeated = showing.some(
    (shown) => shown.tag === tag && doseNoticeOf(shown)?.ringAt === notice.ringAt,
  );
  const actions = [{ action: "taken", title: words.taken }];
  if (open.some((dose) => dose.snoozesLeft > 0))
    actions.push({ action: "snooze", title: words.snooze });

  const options: Options = {
    tag,
    lang,
    body: bodyFor(pushed, notice, open),
    data: { ...notice, doses: open, path: "/alarm" },
    actions: notice.more === 0 ? actions : [],
    timestamp: open[0]?.dueAt,
    requireInteraction: true,
  };
  if (isQuiet) return show(words.snoozed, { ...options, body: words.snoozedText, silent: true });
  return show(pushed.title, {
    ...options,
    renotify: !isRepeated,
    vibrate: notice.vibrate ? VIBRATION : [],
  });
}

/** Takes out of the reminders on show each dose that someone else has answered meanwhile. */
async function dropAnswered(accountId: string): Promise<void> {
  const { doseEvents } = recordDatabase(accountId);
  for (const shown of await notificationsOf(worker.registration)) {
    const notice = doseNoticeOf(shown);
    if (notice?.accountId !== accountId) continue;
    const medicationIds = notice.doses.flatMap(({ id }) => parseDoseId(id)?.medicationId ?? []);
    const events = await doseEvents.where("medicationId").anyOf(medicationIds).toArray();
    const outcomes = outcomesByDose(events);
    const open = notice.doses.filter(({ id }) => !outcomes.get(id)?.answer);
    if (open.length + notice.more === 0) shown.close();
    else if (open.length < notice.doses.length) {
      const { title, tag, lang, actions } = shown as Notification & Pick<Options, "actions">;
      const rest = { body: bodyFor(shown, notice, open), data: { ...notice, doses: open } };
      await show(title, { ...rest, tag, lang, actions, requireInteraction: true, silent: true });
    }
  }
}

/** Staff screens keep no account on the device, and their notices name no patient. */
async function showToStaff(pushed: Pushed, notice: InboxNotice, path: string): Promise<void> {
  await showNotice(pushed, notice, path);
  await callApi("POST", `/push-deliveries/${pushed.data.deliveryId}/shown`);
}

/** Every push shows a notification: browsers take the subscription away from a silent one. */
export async function handlePush(data: PushMessageData | null): Promise<void> {
  const pushed = read(data);
  if (pushed?.data?.kind === "notice" && !pushed.data.patientId) {
    const { pathname } = new URL(pushed.navigate);
    if (pathname.startsWith("/staff")) return showToStaff(pushed, pushed.data, pathname);
  }
  const account = await deviceAccount().catch(() => null);
  // What was meant for someone who has signed out is not for the next person to read.
  if (!pushed?.data || pushed.data.accountId !== account?.id) {
    return show("Careloop", {
      tag: "open",
      body: wordsFor(account?.locale).open,
      data: { path: "/today" },
    });
  }

  const { title, body, tag, lang, navigate, data: notice } = pushed;
  const { pathname, search } = new URL(navigate);
  if (notice.kind === "dose") await showDoses(pushed, notice);
  else if (notice.kind === "notice" && notice.visit)
    await showVisitNotice(pushed, { ...notice, visit: notice.visit }, pathname + search);
  else if (notice.kind === "notice") await showNotice(pushed, notice, pathname + search);
  else
    await show(title, {
      body,
      tag,
      lang,
      renotify: true,
      data: { path: pathname + search },
    });

  if (notice.deliveryId) await callApi("POST", `/push-deliveries/${notice.deliveryId}/shown`);
  const isSynced = await sendNowOrLater();
  if (!isSynced || notice.kind !== "notice") return;
  await closeIfRevoked(notice);
  await dropAnswered(notice.accountId);
  await closeStaleVisits(notice);
}

export async function renewSubscription(old: PushSubscription | null): Promise<void> {
  if (!old || !(await deviceAccount())) return;
  const subscription = await worker.registration.pushManager.subscribe(old.options);
  await callApi("POST", "/push-subscriptions", subscription.toJSON());
}

import type { Dose } from "@/lib/dosing/doses";
import type { DoseNotice, InboxNotice } from "@/lib/reminders/message";
import { notificationsOf } from "./notification-turns";

type Data =
  (Partial<DoseNotice> & { path?: string } & Pick<InboxNotice, "alertId" | "visit">) | null;

async function closeWhere(isOver: (data: Data) => boolean | undefined): Promise<void> {
  // The service worker has its registration at hand. A page has to ask for it.
  const own = (globalThis as { registration?: ServiceWorkerRegistration }).registration;
  const registration = own ?? (await globalThis.navigator?.serviceWorker?.getRegistration());
  if (!registration?.active) return;
  for (const notification of await notificationsOf(registration)) {
    if (isOver(notification.data as Data)) notification.close();
  }
}

/** Closes the notifications that ask about nothing but doses that have been answered. */
export function closeSettledNotifications(doses: readonly Dose[]): Promise<void> {
  const answered = new Set(doses.filter((dose) => dose.answer).map((dose) => dose.id));
  return closeWhere((data) => !data?.more && data?.doses?.every((dose) => answered.has(dose.id)));
}

export function closeAlertNotification(alertId: string): Promise<void> {
  return closeWhere((data) => data?.alertId === alertId);
}

export function closeNotificationsAbout(patientId: string): Promise<void> {
  return closeWhere((data) => data?.patientId === patientId || data?.path?.includes(patientId));
}

export function closeVisitNotifications(
  patientId: string,
  isOver: (visit: NonNullable<InboxNotice["visit"]>) => boolean,
): Promise<void> {
  return closeWhere((data) => data?.patientId === patientId && data.visit && isOver(data.visit));
}

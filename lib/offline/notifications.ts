import type { Dose } from "@/lib/dosing/doses";
import type { DoseNotice } from "@/lib/reminders/message";

/** Closes the notifications that ask about nothing but doses that have been answered. */
export async function closeSettledNotifications(doses: readonly Dose[]): Promise<void> {
  const registration = await navigator.serviceWorker?.getRegistration();
  if (!registration?.active) return;
  const answered = new Set(doses.filter((dose) => dose.answer).map((dose) => dose.id));
  for (const notification of await registration.getNotifications()) {
    const notice = notification.data as Partial<DoseNotice> | null;
    const isSettled = !notice?.more && notice?.doses?.every((dose) => answered.has(dose.id));
    if (isSettled) notification.close();
  }
}

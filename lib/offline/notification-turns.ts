export const NOTIFICATION_LOCK = "careloop-notifications";

/** A page that was frozen with the lock in hand must not hold a reminder back. */
const PATIENCE_MS = 2000;

/**
 * Chromium forgets a notification if the list is read while it is being shown. So the pages and
 * the service worker take turns at both.
 */
export async function inTurn<T>(work: () => Promise<T>): Promise<T> {
  let hasBegun = false;
  const begin = (): Promise<T> => {
    hasBegun = true;
    return work();
  };
  try {
    const signal = AbortSignal.timeout(PATIENCE_MS);
    return await navigator.locks.request(NOTIFICATION_LOCK, { signal }, begin);
  } catch (error) {
    if (hasBegun) throw error;
    return work();
  }
}

export function notificationsOf(registration: ServiceWorkerRegistration): Promise<Notification[]> {
  return inTurn(() => registration.getNotifications());
}

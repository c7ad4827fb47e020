import type { Me } from "@/lib/accounts/me";
import { deleteDatabases, deviceDatabase, doseDatabase } from "./databases";
import { notificationsOf } from "./notification-turns";

const PUSH_PATIENCE_MS = 3000;

/** Runs work that no other tab and no service worker runs at the same time. */
async function exclusively<T>(work: () => Promise<T>): Promise<T> {
  // Locks exist only on secure origins. Elsewhere there is no worker, and replays are harmless.
  return globalThis.navigator?.locks ? navigator.locks.request("careloop-sync", work) : work();
}

/** The account whose data this device holds. */
export async function deviceAccount(): Promise<Me | null> {
  return (await deviceDatabase().account.toCollection().first()) ?? null;
}

/** Runs work on an account's local data unless it has signed out, and keeps sign-out waiting. */
export function whileSignedIn<T>(accountId: string, work: () => Promise<T>): Promise<T | null> {
  return exclusively(async () => ((await deviceAccount())?.id === accountId ? work() : null));
}

export function countUnsent(accountId: string): Promise<number> {
  return doseDatabase(accountId).outbox.where("state").anyOf("waiting", "refused").count();
}

async function endNotifications(): Promise<void> {
  const registration = await globalThis.navigator?.serviceWorker?.getRegistration();
  if (!registration?.active) return;
  for (const notification of await notificationsOf(registration)) notification.close();
  await (await registration.pushManager.getSubscription())?.unsubscribe();
}

async function handOver(to: Me | null): Promise<void> {
  const from = await deviceAccount();
  const { account } = deviceDatabase();
  await deviceDatabase().transaction("rw", account, async () => {
    await account.clear();
    if (to) await account.put(to);
  });
  // No screen shows the old account from here on. A sync that is under way must end before its
  // data goes, or it would write some of it back.
  await exclusively(() => deleteDatabases(to?.id ?? null));
  if (to && (!from || from.id === to.id)) return;
  // A browser whose push is missing or hangs must still be able to sign out.
  const patience = new Promise((resolve) => setTimeout(resolve, PUSH_PATIENCE_MS));
  await Promise.race([endNotifications().catch(() => undefined), patience]);
}

/** Makes this the device's account, and wipes what any other left behind. */
export function rememberAccount(me: Me): Promise<void> {
  return handOver(me);
}

/** Wipes all local data, ends the push subscription and closes the notifications. */
export function forgetAccount(): Promise<void> {
  return handOver(null);
}

import type { BrowserContext } from "@playwright/test";
import { NOTIFICATION_LOCK } from "@/lib/offline/notification-turns";

declare const self: ServiceWorkerGlobalScope;

async function workerOf(context: BrowserContext) {
  return context.serviceWorkers().at(-1) ?? context.waitForEvent("serviceworker");
}

/** The notifications on show, read in the service worker so that no page need be open. */
export async function shownNotifications(context: BrowserContext) {
  return (await workerOf(context)).evaluate(async (lock) => {
    const shown = await navigator.locks.request(lock, () => self.registration.getNotifications());
    return shown.map(({ title, body, tag, silent, renotify, actions }) => {
      return { title, body, tag, silent, renotify, actions: actions.map(({ action }) => action) };
    });
  }, NOTIFICATION_LOCK);
}

/** Presses a button of the one notification on show, and waits until the worker has dealt with it. */
export async function pressNotification(context: BrowserContext, action: string) {
  await (
    await workerOf(context)
  ).evaluate(async (action) => {
    const [notification] = await self.registration.getNotifications();
    const event = new NotificationEvent("notificationclick", { notification, action });
    const work: Promise<unknown>[] = [];
    // The browser lets only its own events extend the worker's life.
    event.waitUntil = (promise) => void work.push(promise);
    self.dispatchEvent(event);
    await Promise.all(work);
  }, action);
}

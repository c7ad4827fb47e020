import { type BrowserContext, test as base, type Page } from "@playwright/test";
import type { PushDevice } from "./push-device";
import { type PushService, startPushService } from "./push-service";
import { startServer, type TestServer, useServer } from "./server";
import { releaseWorker } from "./service-worker";

/** Playwright's `test`, on a server of its own that may send to the push service `push`. */
export const test = base.extend<object, { push: PushService; server: TestServer }>({
  push: [
    // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from it
    async ({}, provide) => {
      const push = await startPushService();
      await provide(push);
      await push.stop();
    },
    { scope: "worker" },
  ],
  server: [
    async ({ push }, provide) => {
      const server = await startServer({ env: push.env });
      const restore = await useServer(server);
      await provide(server);
      await restore();
      await server.stop();
    },
    { scope: "worker", auto: true, timeout: 120_000 },
  ],
  baseURL: ({ server }, provide) => provide(server.url),
});

function replacePushManager() {
  type Held = { subscription: PushSubscriptionJSON; serverKey: number[] } | null;
  const { loopbackPush } = window as unknown as {
    loopbackPush: (verb: string, key?: number[]) => Promise<Held>;
  };
  const wrap = (held: Held) =>
    (held && {
      endpoint: held.subscription.endpoint,
      options: { applicationServerKey: new Uint8Array(held.serverKey).buffer },
      toJSON: () => held.subscription,
      unsubscribe: () => loopbackPush("unsubscribe").then(() => true),
    }) as PushSubscription;

  PushManager.prototype.getSubscription = async () => wrap(await loopbackPush("get"));
  PushManager.prototype.subscribe = async (options) => {
    if (Notification.permission !== "granted") throw new DOMException("", "NotAllowedError");
    const key = options!.applicationServerKey as string | Uint8Array;
    if (typeof key !== "string") return wrap(await loopbackPush("subscribe", [...key]));
    const bytes = atob(key.replaceAll("-", "+").replaceAll("_", "/"));
    const codes = [...bytes].map((char) => char.charCodeAt(0));
    return wrap(await loopbackPush("subscribe", codes));
  };
}

/**
 * A test's browser reaches no real push service, so its pages subscribe to the loopback one.
 * `device` is the browser's subscription of the moment; set it to null to lose it silently.
 */
export async function connectPush(context: BrowserContext, push: PushService) {
  const browser = { device: null as PushDevice | null };
  await context.exposeFunction("loopbackPush", (verb: string, key: number[] = []) => {
    const serverKey = Buffer.from(key).toString("base64url");
    if (verb === "unsubscribe") browser.device = null;
    if (verb === "subscribe") browser.device ??= push.subscribe(serverKey);
    if (!browser.device) return null;
    const held = Buffer.from(browser.device.serverKey ?? "", "base64url");
    if (verb === "subscribe" && !held.equals(Buffer.from(key))) throw new Error("Another key");
    return { subscription: browser.device.subscription, serverKey: [...held] };
  });
  await context.addInitScript(replacePushManager);
  await releaseWorker(context);
  return browser;
}

/** Hands a push's plaintext to the page's service worker, as the browser would. */
export async function deliverPush(page: Page, text: string) {
  await releaseWorker(page.context());
  await page.evaluate(() => navigator.serviceWorker.ready.then(() => {}));
  const { origin } = new URL(page.url());
  const session = await page.context().newCDPSession(page);
  const found = new Promise<string>((resolve) => {
    session.on("ServiceWorker.workerRegistrationUpdated", ({ registrations }) => {
      const own = registrations.find((one) => one.scopeURL.startsWith(origin) && !one.isDeleted);
      if (own) resolve(own.registrationId);
    });
  });
  await session.send("ServiceWorker.enable");
  const message = { origin, registrationId: await found, data: text };
  await session.send("ServiceWorker.deliverPushMessage", message);
  await session.detach();
}

/** Hands a browser its pushes in order, up to the first one of a kind. */
export async function receive(page: Page, { device }, isWanted: (data) => boolean) {
  for (;;) {
    const push = await device.next();
    await deliverPush(page, push.text);
    if (isWanted(push.message.notification.data)) return push;
  }
}

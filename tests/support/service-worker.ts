import type { BrowserContext, Page } from "@playwright/test";

function waitToRegister() {
  const { register } = ServiceWorkerContainer.prototype;
  ServiceWorkerContainer.prototype.register = async function (...args) {
    if (!("isWorkerWanted" in window)) {
      await new Promise((resolve) => addEventListener("worker-wanted", resolve));
    }
    return register.apply(this, args);
  };
}

function letRegister() {
  Object.assign(window, { isWorkerWanted: true });
  dispatchEvent(new Event("worker-wanted"));
}

/** The worker downloads the whole app, which a test that needs no worker should not wait for. */
export async function holdWorker(context: BrowserContext) {
  await context.addInitScript(waitToRegister);
}

/** Lets a held worker register, from the pages that are open and from those to come. */
export async function releaseWorker(context: BrowserContext) {
  await context.addInitScript(letRegister);
  // A page that is loading just now runs the script above.
  const inPage = (page: Page) => page.evaluate(letRegister).catch(() => {});
  await Promise.all(context.pages().map(inPage));
}

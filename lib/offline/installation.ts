import type { Workbox } from "workbox-window";

interface InstallationState {
  installable: boolean;
  updateWaiting: boolean;
}

type InstallPrompt = Event & { prompt(): Promise<unknown> };

const CHECK_EVERY_MS = 60 * 60 * 1000;

let state: InstallationState = { installable: false, updateWaiting: false };
let installPrompt: InstallPrompt | undefined;
let workbox: Workbox | undefined;
const listeners = new Set<() => void>();

function change(facts: Partial<InstallationState>): void {
  state = { ...state, ...facts };
  for (const listener of listeners) listener();
}

/** Whether the app can be installed or updated, as a store for `useSyncExternalStore`. */
export const installation = {
  read: (): InstallationState => state,
  subscribe: (listener: () => void): (() => void) => {
    listeners.add(listener);
    return () => listeners.delete(listener);
  },
};

/** Call as early as possible: the browser makes its offer once. */
export function watchInstallOffer(): void {
  addEventListener("beforeinstallprompt", (event) => {
    event.preventDefault();
    installPrompt = event as InstallPrompt;
    change({ installable: true });
  });
  addEventListener("appinstalled", () => change({ installable: false }));
}

export async function promptInstall(): Promise<void> {
  change({ installable: false });
  await installPrompt?.prompt();
}

export async function registerWorker(): Promise<void> {
  if (workbox || !("serviceWorker" in navigator)) return;
  void navigator.storage?.persist?.();
  const { Workbox } = await import("workbox-window");
  workbox = new Workbox("/sw.js");
  workbox.addEventListener("waiting", () => change({ updateWaiting: true }));
  await workbox.register();
  // An installed app can stay open for weeks. With no network, the next check will do.
  setInterval(() => workbox?.update().catch(() => undefined), CHECK_EVERY_MS);
}

/** Reloads this window only. Others go on until their person asks too. */
export async function applyUpdate(): Promise<void> {
  const registration = await navigator.serviceWorker.getRegistration();
  if (!registration?.waiting) return location.reload();
  navigator.serviceWorker.addEventListener("controllerchange", () => location.reload());
  workbox?.messageSkipWaiting();
}

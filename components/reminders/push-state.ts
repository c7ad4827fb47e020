import { useSyncExternalStore } from "react";
import { ensureSubscription, obstacle, type PushState } from "./subscribe";

/** A browser that cannot reach its push service may never answer. */
const PATIENCE_MS = 30_000;

let state: PushState = { status: "checking" };
let checking: Promise<void> | undefined;
const listeners = new Set<() => void>();

function publish(next: PushState): void {
  state = next;
  for (const listener of listeners) listener();
}

async function check(): Promise<void> {
  const status = obstacle();
  if (status) return publish({ status });
  const fail = (): void => publish({ status: "failed" });
  await new Promise<void>((resolve) => {
    const timer = setTimeout(() => resolve(fail()), PATIENCE_MS);
    // An answer that comes after the patience has run out still counts.
    void ensureSubscription()
      .then(publish, fail)
      .then(() => resolve(clearTimeout(timer)));
  });
}

/** Finds out whether reminders reach this browser, and mends what needs no asking. */
export function checkPush(): Promise<void> {
  return (checking ??= check().finally(() => (checking = undefined)));
}

/** Call it from a tap: browsers ask for permission only then. */
export async function turnOnPush(): Promise<void> {
  if (obstacle() === "notAsked") await Notification.requestPermission();
  publish({ status: "checking" });
  await checkPush();
}

function subscribe(listener: () => void): () => void {
  listeners.add(listener);
  return () => listeners.delete(listener);
}

export function usePushState(): PushState {
  return useSyncExternalStore(subscribe, () => state);
}

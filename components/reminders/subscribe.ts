import { callApi } from "@/lib/offline/api";
import type { PushKey, Subscription } from "@/lib/reminders/schema";

/** Why this browser cannot take pushes, whatever the server says. */
export type Obstacle = "insecure" | "needsInstall" | "unsupported" | "notAsked" | "denied";

export type PushState =
  | { status: "on"; subscriptionId: string }
  /** Unconfirmed: the browser has a subscription, and the server could not be asked about it. */
  | { status: "checking" | "unconfirmed" | "unreachable" | "unknownService" | "failed" }
  | { status: Obstacle };

export function obstacle(): Obstacle | null {
  if (!isSecureContext) return "insecure";
  if (!("PushManager" in window && "Notification" in window && "serviceWorker" in navigator)) {
    // Only iPhones and iPads have this property, and they offer pushes once the app is installed.
    return "standalone" in navigator && !navigator.standalone ? "needsInstall" : "unsupported";
  }
  if (Notification.permission === "granted") return null;
  return Notification.permission === "denied" ? "denied" : "notAsked";
}

function toBytes(base64url: string): Uint8Array<ArrayBuffer> {
  const text = atob(base64url.replaceAll("-", "+").replaceAll("_", "/"));
  return Uint8Array.from(text, (character) => character.charCodeAt(0));
}

function isMadeWith({ options }: PushSubscription, key: Uint8Array): boolean {
  return new Uint8Array(options.applicationServerKey ?? []).join() === key.join();
}

/** Makes sure that the server holds a live subscription of this browser, made with its key. */
export async function ensureSubscription(): Promise<PushState> {
  const { pushManager } = await navigator.serviceWorker.ready;
  let held = await pushManager.getSubscription();
  const key = await callApi<PushKey>("GET", "/push-key");
  if (key.outcome !== "ok") return { status: held ? "unconfirmed" : "unreachable" };
  const applicationServerKey = toBytes(key.value.publicKey);

  if (held && isMadeWith(held, applicationServerKey)) {
    const answer = await callApi<Subscription>("POST", "/push-subscriptions", held.toJSON());
    if (answer.outcome === "ok") return { status: "on", subscriptionId: answer.value.id };
    if (answer.outcome !== "refused") return { status: "unconfirmed" };
  }

  await held?.unsubscribe();
  held = await pushManager.subscribe({ userVisibleOnly: true, applicationServerKey });
  const answer = await callApi<Subscription>("POST", "/push-subscriptions", held.toJSON());
  if (answer.outcome === "ok") return { status: "on", subscriptionId: answer.value.id };
  if (answer.outcome !== "refused") return { status: "unreachable" };
  return { status: answer.refusal.code === "unknownPushService" ? "unknownService" : "failed" };
}

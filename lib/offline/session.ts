import type { Me } from "@/lib/accounts/me";
import { type Locale, LOCALE_COOKIE } from "@/lib/platform/i18n/locales";
import { deviceAccount, forgetAccount, rememberAccount } from "./account";
import { callApi } from "./api";
import { deviceDatabase } from "./databases";
import { enqueue, unsettledEntries } from "./outbox";

/** Set until a sign-out is complete, so that the next launch finishes one that was cut short. */
const SIGNING_OUT = "careloop-signing-out";

export type SessionState = "ok" | "signedOut" | "unreachable";

let signingOut: Promise<SessionState> | null = null;

async function wipeAndTell(): Promise<SessionState> {
  await forgetAccount();
  const answer = await callApi("DELETE", "/sessions/current");

  const isEnded =
    answer.outcome === "refused"
      ? answer.refusal.code === "notFound"
      : answer.outcome === "ok" || answer.outcome === "signedOut";
  if (!isEnded) return "unreachable";
  localStorage.removeItem(SIGNING_OUT);
  return "signedOut";
}

/** The wipe makes the shell ask for the session, and the two must not race to end it. */
function finishSignOut(): Promise<SessionState> {
  return (signingOut ??= wipeAndTell().finally(() => (signingOut = null)));
}

/** Asks the server who is signed in, and makes that the device's account. Call it at launch. */
export async function refreshSession(): Promise<SessionState> {
  if (localStorage.getItem(SIGNING_OUT)) return finishSignOut();
  const local = await deviceAccount();

  const answer = await callApi<Me>("GET", "/me");
  if (answer.outcome !== "ok") return answer.outcome === "signedOut" ? "signedOut" : "unreachable";
  // This renews the cookie, so that an app in daily use never has to sign in again.
  void fetch("/api/auth/session").catch(() => undefined);

  const me = answer.value;
  const unsent = local?.id === me.id ? await unsettledEntries(me.id) : [];
  const isOutdated = unsent.some(({ write }) => write.kind === "changeAccount");
  const isKnown = JSON.stringify(local) === JSON.stringify(me);
  const isUnchanged =
    (await deviceAccount())?.id === local?.id && !localStorage.getItem(SIGNING_OUT);
  if (!isOutdated && !isKnown && isUnchanged) await rememberAccount(me);
  return "ok";
}

/** Wipes the device. With no network, the server hears of it at the next launch. */
export async function signOut(): Promise<void> {
  localStorage.setItem(SIGNING_OUT, "yes");
  await finishSignOut();
}

/** Call after a sign-in, which also ends any sign-out that the server never heard of. */
export function beginSession(me: Me): Promise<void> {
  localStorage.removeItem(SIGNING_OUT);
  return rememberAccount(me);
}

export async function changeLocale(account: Me, locale: Locale): Promise<void> {
  document.cookie = `${LOCALE_COOKIE}=${locale}; path=/; max-age=31536000; samesite=lax`;
  await enqueue(account.id, [{ kind: "changeAccount", body: { locale } }]);
  await deviceDatabase().account.update(account.id, { locale });
}

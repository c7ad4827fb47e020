import { composeNotices } from "@/lib/notifications/server/letters";
import type { ReminderKind } from "../vocabulary";
import { composeNotice } from "./account-letters";
import type { Claim } from "./claim";
import { composeDoses } from "./dose-letters";
import type { Compose } from "./letter";

/** Each kind reads what a batch of its deliveries needs, at once. A new kind adds its line here. */
const COMPOSERS: Record<ReminderKind, (claims: Claim[]) => Compose | Promise<Compose>> = {
  dose: composeDoses,
  test: () => composeNotice("test"),
  passwordReset: () => composeNotice("passwordReset"),
  notice: composeNotices,
};

export async function composerFor(claims: Claim[]): Promise<Compose> {
  const byKind = new Map<ReminderKind, Compose>();
  for (const kind of new Set(claims.map((claim) => claim.kind))) {
    byKind.set(kind, await COMPOSERS[kind](claims.filter((claim) => claim.kind === kind)));
  }
  return (claim, now) => byKind.get(claim.kind)?.(claim, now) ?? "cancelled";
}

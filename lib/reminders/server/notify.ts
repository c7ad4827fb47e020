import type { Tx } from "@/lib/platform/db/db";
import type { ReminderKind } from "../vocabulary";

/** Pushes a notice to each of an account's browsers, if the caller's transaction commits. */
export async function notifyAccount(
  tx: Tx,
  accountId: string,
  kind: Extract<ReminderKind, "passwordReset">,
  now: number = Date.now(),
): Promise<void> {
  const select = { id: true, host: true };
  const subscriptions = await tx.pushSubscription.findMany({ where: { accountId }, select });
  const at = new Date(now);
  await tx.pushDelivery.createMany({
    data: subscriptions.map(({ id, host }) => {
      return { accountId, subscriptionId: id, host, kind, ringAt: at, sendAt: at };
    }),
  });
}

import { config } from "@/lib/platform/config/config";
import { db } from "@/lib/platform/db/db";
import { isKeyPair } from "@/lib/platform/push/keys";
import { DAY, MINUTE } from "@/lib/platform/time/zone";

/** A host with only cron sends once a minute. */
const OVERDUE_AFTER = 3 * MINUTE;

function settingFaults(): string[] {
  const { vapidPublicKey, vapidPrivateKey, vapidSubject } = config;
  const faults: string[] = [];
  if (!isKeyPair(vapidPublicKey, vapidPrivateKey)) {
    faults.push("VAPID_PUBLIC_KEY and VAPID_PRIVATE_KEY are not a pair. Set both from one pair.");
  }
  if (vapidSubject && !/^(mailto:\S+@|https:\/\/)[\w-]+\.\S+$/.test(vapidSubject)) {
    faults.push("VAPID_SUBJECT must be a mailto: or https address on a public name.");
  }
  return faults;
}

async function deliveryFaults(now: number): Promise<string[]> {
  const groups = await db().pushDelivery.groupBy({
    by: ["host", "state"],
    where: { ringAt: { gt: new Date(now - DAY) }, state: { in: ["refused", "blocked"] } },
    _count: true,
  });
  return groups.map(({ host, state, _count: count }) =>
    state === "refused"
      ? `${host} refused this server's VAPID keys (pushes in the last day: ${count}). If the keys ` +
        "were changed, put the old ones back, or have people open Careloop once. Otherwise " +
        "check VAPID_SUBJECT and this machine's clock."
      : `${host} is not in PUSH_ALLOWED_HOSTS (pushes held back in the last day: ${count}).`,
  );
}

async function senderFaults(now: number): Promise<string[]> {
  const overdue = { lt: new Date(now - OVERDUE_AFTER) };
  const count =
    (await db().reminder.count({ where: { nextRingAt: overdue } })) +
    (await db().pushDelivery.count({ where: { sendAt: overdue } }));
  if (count === 0) return [];
  return [
    `Reminders are overdue (${count}). Run a worker, or call /api/cron/reminders each minute.`,
  ];
}

/** For `careloop doctor`: what keeps reminders from arriving, and how to mend it. Empty if nothing. */
export async function checkReminders(now: number = Date.now()): Promise<string[]> {
  return [...settingFaults(), ...(await deliveryFaults(now)), ...(await senderFaults(now))];
}

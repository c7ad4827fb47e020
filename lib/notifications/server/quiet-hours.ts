import { toZoneVersion, ZONES } from "@/lib/dosing/server/rows";
import { zoneAt } from "@/lib/dosing/zones";
import type { Actor } from "@/lib/platform/access/actor";
import { authorizeAccount } from "@/lib/platform/access/authorize";
import { db, transaction, type Tx } from "@/lib/platform/db/db";
import type { QuietHours } from "../schema";

const AT_FIRST = { isOn: false, from: "22:00", until: "07:00", sendAfter: true, timeZone: "UTC" };

/** Each account's quiet hours, in the zone where its own record says that it is now. */
export async function readQuietHours(
  tx: Tx,
  accountIds: string[],
  now: number,
): Promise<Map<string, QuietHours>> {
  const accounts = await tx.account.findMany({
    where: { id: { in: accountIds } },
    select: {
      id: true,
      quietHours: { omit: { accountId: true } },
      patient: { select: { zones: ZONES } },
    },
  });
  return new Map(
    accounts.map(({ id, quietHours, patient }) => {
      const zone = patient && { timeZone: zoneAt(patient.zones.map(toZoneVersion), now) };
      return [id, { ...(quietHours ?? AT_FIRST), ...zone }];
    }),
  );
}

export async function getQuietHours(actor: Actor): Promise<QuietHours> {
  await authorizeAccount(actor, "inbox:use");
  const { accountId } = actor;
  return (await readQuietHours(db(), [accountId], Date.now())).get(accountId) ?? AT_FIRST;
}

export async function setQuietHours(actor: Actor, update: QuietHours): Promise<QuietHours> {
  await authorizeAccount(actor, "inbox:use");
  const { accountId } = actor;
  await transaction(async (tx) => {
    await tx.quietHours.upsert({ where: { accountId }, create: { accountId, ...update }, update });
    // What the old hours hold back is judged again by the new ones.
    const now = new Date();
    const where = { accountId, pushAt: { gt: now } };
    await tx.notification.updateMany({ where, data: { pushAt: now } });
  });
  return getQuietHours(actor);
}

import type { Setup } from "@/lib/clinic/schema";
import { readSetup } from "@/lib/clinic/server/setup";
import { retire } from "@/lib/notifications/server/notify";
import { beginChange } from "@/lib/platform/db/changes";
import type { Collection } from "@/lib/platform/db/collection";
import type { Prisma, Tx } from "@/lib/platform/db/db";
import { announce } from "@/lib/platform/live/announce";
import { formatInstant } from "@/lib/platform/time/zone";
import { zoneOf } from "../match";
import { type Entry, entrySchema, type Offer, type Terms } from "../schema";
import type { OfferOutcome } from "../vocabulary";

export type OfferRow = Prisma.SlotOfferGetPayload<object>;
export type HoldRow = Prisma.SlotHoldGetPayload<object>;
type EntryRow = Prisma.WaitingEntryGetPayload<{ include: typeof WITH_OFFER }>;

/** Ids rise with time. */
export const WITH_OFFER = { offers: { orderBy: { id: "desc" }, take: 1 } } as const;

export const offerTopic = (visitId: string): string => `offer-${visitId}`;

function toOffer(setup: Setup, row: OfferRow): Offer {
  const { id, practitionerId, outcome } = row;
  const timeZone = zoneOf(setup, row);
  return {
    ...{ id, practitionerId, outcome, timeZone },
    start: formatInstant(row.start.getTime(), timeZone),
    practitioner: setup.practitioners.get(practitionerId)!.name,
    site: setup.sites.get(row.siteId ?? "")?.name ?? null,
    expiresAt: row.expiresAt.toISOString(),
  };
}

export function toEntry(setup: Setup, row: EntryRow): Entry {
  const { id, weekdays, parts, anyPractitioner, noticeHours, joinedAt } = row;
  const offer = row.offers.find(({ offeredAt, outcome }) => !outcome || offeredAt > joinedAt);
  return {
    id,
    ...({ weekdays, parts, anyPractitioner, noticeHours } as Terms),
    joinedAt: joinedAt.toISOString(),
    offer: offer ? toOffer(setup, offer) : null,
  };
}

/** Changes an entry, and has devices and the diary read it again. */
export async function writeEntry(
  tx: Tx,
  { id, patientId }: { id: string; patientId: string },
  columns: { leftAt?: Date } = {},
): Promise<void> {
  const sequence = await beginChange(tx, patientId);
  await tx.waitingEntry.update({ where: { id }, data: { ...columns, sequence } });
  announce(tx, "diary");
}

/** Ends a locked visit's open offer, if it has one. The hold stays, and the chore passes it on. */
export async function endOffer(
  tx: Tx,
  visit: { id: string; patientId: string },
  outcome: OfferOutcome,
  now: number,
): Promise<void> {
  const where = { appointmentId: visit.id, outcome: null };
  const { count } = await tx.slotOffer.updateMany({ where, data: { outcome } });
  if (count === 0) return;
  await writeEntry(tx, visit);
  await retire(tx, [offerTopic(visit.id)], now);
}

export const waitingEntries: Collection<Entry> = {
  schema: entrySchema,
  permission: "appointments:read",
  async read(tx, since) {
    const rows = await tx.waitingEntry.findMany({ ...since, include: WITH_OFFER });
    if (rows.length === 0) return [];
    const setup = await readSetup(tx);
    return rows.map((row) => {
      return { id: row.id, sequence: row.sequence, item: row.leftAt ? null : toEntry(setup, row) };
    });
  },
};

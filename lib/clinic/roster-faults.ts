import type { NewRoster, Setup } from "./schema";

type Span = { from: string; to: string };
type Hours = Span & { siteId: string | null; roomId: string | null };

export function overlapIn<T extends Span>(
  rows: T[],
  dayOf: (row: T) => string,
): string | undefined {
  const startOf = (row: T): string => dayOf(row) + row.from;
  const sorted = rows.toSorted((a, b) => (startOf(a) < startOf(b) ? -1 : 1));
  const second = sorted.find((row, index) => {
    const before = sorted[index - 1];
    return before && dayOf(before) === dayOf(row) && before.to > row.from;
  });
  return second && `The hours of ${dayOf(second)} overlap at ${second.from}.`;
}

function placeFault({ sites, rooms }: Setup, { siteId, roomId }: Hours): string | undefined {
  if (siteId && !sites.has(siteId)) return `There is no site ${siteId}.`;
  if (roomId && rooms.get(roomId)?.siteId !== siteId) return `Its site has no room ${roomId}.`;
}

/** Why a roster cannot be saved, if it cannot. */
export function rosterFault(setup: Setup, roster: NewRoster): string | undefined {
  const { serviceIds, weekly, exceptions = [] } = roster;
  const unknown = serviceIds.find((id) => !setup.services.has(id));
  if (unknown) return `serviceIds: There is no service ${unknown}.`;
  return (
    [...weekly, ...exceptions].map((hours) => placeFault(setup, hours)).find(Boolean) ??
    overlapIn(weekly, (row) => row.weekday) ??
    overlapIn(exceptions, (row) => row.date)
  );
}

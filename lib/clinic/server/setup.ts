import { fromDateColumn } from "@/lib/platform/db/dates";
import type { Prisma, Tx } from "@/lib/platform/db/db";
import { announce } from "@/lib/platform/live/announce";
import type { Practitioner, Roster, Service, Setup, Site, Specialty } from "../schema";

const WITH_HOURS = {
  hours: { orderBy: [{ weekday: "asc" }, { from: "asc" }] },
  holidays: { orderBy: { date: "asc" } },
} satisfies Prisma.SiteInclude;

const WITH_ROSTER = {
  services: { orderBy: { serviceId: "asc" } },
  shifts: { orderBy: [{ date: "asc" }, { weekday: "asc" }, { from: "asc" }] },
  leaves: { orderBy: { start: "asc" } },
} satisfies Prisma.PractitionerInclude;

type PractitionerRow = Prisma.PractitionerGetPayload<{ include: typeof WITH_ROSTER }>;

function toSite(row: Prisma.SiteGetPayload<{ include: typeof WITH_HOURS }>): Site {
  return {
    ...row,
    hours: row.hours.map(({ weekday, from, to }) => ({ weekday, from, to })),
    holidays: row.holidays.map(({ date, name }) => ({ date: fromDateColumn(date)!, name })),
  };
}

export function toService(row: Prisma.ServiceGetPayload<object>): Service {
  return { ...row, price: row.price?.toFixed() ?? null };
}

function toRoster({ timeZone, services, shifts, leaves }: PractitionerRow): Roster {
  const serviceIds = services.map(({ serviceId }) => serviceId);
  const roster: Roster = {
    timeZone,
    serviceIds,
    weekly: [],
    breaks: [],
    exceptions: [],
    leaves: [],
  };
  for (const { weekday, date, from, to, isBreak, siteId, roomId } of shifts) {
    if (!weekday) roster.exceptions.push({ date: fromDateColumn(date)!, from, to, siteId, roomId });
    else if (isBreak) roster.breaks.push({ weekday, from, to });
    else roster.weekly.push({ weekday, from, to, siteId, roomId });
  }
  for (const { id, start, end } of leaves) {
    roster.leaves.push({ id, start: start.toISOString(), end: end.toISOString() });
  }
  return roster;
}

function toPractitioner(row: PractitionerRow): Practitioner {
  const { services, shifts, leaves: _, ...profile } = row;
  return {
    ...profile,
    serviceIds: services.map(({ serviceId }) => serviceId),
    siteIds: [...new Set(shifts.flatMap(({ siteId }) => siteId ?? []))],
  };
}

function byId<T extends { id: string }>(items: T[]): Map<string, T> {
  return new Map(items.map((item) => [item.id, item]));
}

async function load(tx: Tx): Promise<Setup> {
  // The version is read first, so a copy is never older than the version that it carries.
  const { id: _, version, ...rules } = await tx.clinic.findFirstOrThrow();
  const orderBy = { name: "asc" } as const;
  const people = await tx.practitioner.findMany({ orderBy, include: WITH_ROSTER });
  return {
    version,
    rules,
    sites: byId((await tx.site.findMany({ orderBy, include: WITH_HOURS })).map(toSite)),
    rooms: byId(await tx.room.findMany({ orderBy })),
    specialties: byId((await tx.specialty.findMany({ orderBy })) as Specialty[]),
    services: byId((await tx.service.findMany({ orderBy })).map(toService)),
    practitioners: byId(people.map(toPractitioner)),
    rosters: new Map(people.map((row) => [row.id, toRoster(row)])),
  };
}

// Next bundles each route apart; the global lets them share one copy.
const shared = globalThis as { careloopSetup?: Setup };

/** The set-up as it stands. While it has not changed, that costs one small query. */
export async function readSetup(tx: Tx): Promise<Setup> {
  const [row] = await tx.$queryRaw<{ version: string }[]>`SELECT version FROM "Clinic"`;
  const kept = shared.careloopSetup;
  if (kept && kept.version === row?.version) return kept;
  return (shared.careloopSetup = await load(tx));
}

/** Makes changes to the set-up take turns. Call it before reading what a change depends on. */
export async function lockSetup(tx: Tx): Promise<Setup> {
  await tx.$executeRaw`SELECT FROM "Clinic" FOR NO KEY UPDATE`;
  announce(tx, "diary");
  return readSetup(tx);
}

import type { Setup } from "@/lib/clinic/schema";
import { readSetup } from "@/lib/clinic/server/setup";
import type { Actor } from "@/lib/platform/access/actor";
import { authorizeAccount } from "@/lib/platform/access/authorize";
import { auditListing } from "@/lib/platform/audit/audit";
import { db, type Prisma } from "@/lib/platform/db/db";
import { notFound } from "@/lib/platform/http/problem";
import { toIso } from "@/lib/platform/time/zone";
import type { Entry, SiteQuery } from "../schema";
import { diaryZone } from "../working";

export const GUARDIAN = { role: "guardian", state: "active" } as const;

/** Who a patient is, and how they are reached. */
export const PATIENT = {
  name: true,
  accountId: true,
  contact: { select: { phone: true } },
  links: { where: GUARDIAN, select: { id: true } },
} satisfies Prisma.PatientSelect;

export function hasApp(patient: Prisma.PatientGetPayload<{ select: typeof PATIENT }>): boolean {
  return patient.accountId !== null || patient.links.length > 0;
}

export const WITH_NAME = {
  patient: { select: PATIENT },
  kioskCheckIn: { select: { at: true } },
  series: { select: { seriesId: true } },
} satisfies Prisma.AppointmentInclude;

export type EntryRow = Prisma.AppointmentGetPayload<{ include: typeof WITH_NAME }>;

export function toEntry(row: EntryRow): Entry {
  const { id, patientId, serviceId, practitionerId, siteId, roomId, timeZone } = row;
  const { status, source, revision, ticket } = row;
  return {
    ...{ id, patientId, serviceId, practitionerId, siteId, roomId, timeZone },
    ...{ status, source, revision, ticket },
    start: row.start.toISOString(),
    end: row.end.toISOString(),
    bookedAt: row.bookedAt.toISOString(),
    confirmedAt: row.confirmedAt?.toISOString() ?? null,
    arrivedAt: row.arrivedAt?.toISOString() ?? null,
    calledAt: row.calledAt?.toISOString() ?? null,
    patientName: row.patient.name,
    hasApp: hasApp(row.patient),
    usedKiosk: row.kioskCheckIn !== null,
    hasNote: row.sealedNote !== null,
    seriesId: row.series?.seriesId ?? null,
  };
}

export function isoSpan({
  start,
  end,
}: {
  start: number;
  end: number;
}): Pick<Entry, "start" | "end"> {
  return { start: toIso(start), end: toIso(end) };
}

/** Lets desk staff in, and gives the set-up with the clock of the site that they look at. */
export async function openDiary(
  actor: Actor,
  { siteId }: SiteQuery,
): Promise<{ setup: Setup; timeZone: string }> {
  await authorizeAccount(actor, "diary:read");
  const setup = await readSetup(db());
  if (siteId && !setup.sites.has(siteId)) throw notFound("site");
  const timeZone = diaryZone([...setup.sites.values()], [...setup.practitioners.values()], siteId);
  return { setup, timeZone };
}

export function auditShown(actor: Actor, entries: readonly { patientId: string }[]): Promise<void> {
  const patientIds = entries.map(({ patientId }) => patientId);
  return auditListing(db(), actor, "diary:read", patientIds);
}

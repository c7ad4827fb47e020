import { unsealOptional } from "@/lib/platform/crypto/seal";
import { fromDateColumn } from "@/lib/platform/db/dates";
import type { Prisma } from "@/lib/platform/db/db";
import type { DoseEvent, Schedule, ScheduleVersion, Suspension, ZoneVersion } from "../schema";

export const ZONES = { orderBy: { sequence: "asc" } } as const;
export const SUSPENSIONS = { orderBy: { sequence: "asc" } } as const;
export const VERSIONS = { orderBy: { position: "asc" } } as const;

export function toZoneVersion(row: Prisma.ZoneVersionGetPayload<object>): ZoneVersion {
  const { timeZone, jumpedDoses } = row;
  return { timeZone, jumpedDoses, effectiveFrom: row.effectiveFrom.toISOString() };
}

export function toScheduleVersion(row: Prisma.ScheduleVersionGetPayload<object>): ScheduleVersion {
  return {
    effectiveFrom: row.effectiveFrom?.toISOString() ?? null,
    effectiveOn: fromDateColumn(row.effectiveOn) ?? undefined,
    schedule: row.schedule as Schedule | null,
  };
}

type SuspensionRow = Prisma.SuspensionVersionGetPayload<object>;

export function toSuspension(row: SuspensionRow): Suspension {
  return {
    id: row.suspensionId,
    from: row.startsAt.toISOString(),
    until: row.endsAt?.toISOString() ?? null,
    reason: unsealOptional(row.sealedReason),
  };
}

/** The last version of each suspension that is not withdrawn. `rows` come oldest first. */
export function toSuspensions(rows: readonly SuspensionRow[]): Suspension[] {
  const latest = new Map(rows.map((row) => [row.suspensionId, row]));
  return [...latest.values()].filter((row) => !row.withdrawn).map(toSuspension);
}

export function toDoseEvent(row: Prisma.DoseEventGetPayload<object>): DoseEvent {
  return {
    id: row.id,
    medicationId: row.medicationId,
    doseId: row.doseId,
    action: row.action,
    at: row.at.toISOString(),
    dueAt: row.dueAt?.toISOString() ?? null,
    quantity: row.quantity?.toNumber() ?? null,
    reason: unsealOptional(row.sealedReason),
    minutes: row.minutes,
    replaces: row.replacesId,
    overLimit: row.overLimit,
    offSchedule: row.offSchedule,
    recordedById: row.recordedById,
    sequence: row.sequence,
  };
}

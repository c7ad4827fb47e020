import { seal, unseal, unsealOptional } from "@/lib/platform/crypto/seal";
import type { Collection } from "@/lib/platform/db/collection";
import type { Prisma } from "@/lib/platform/db/db";
import {
  type Effect,
  type EffectReport,
  effectReportSchema,
  type TrackedEffect,
  trackedEffectSchema,
} from "../schema";

export const WITH_EFFECTS = { effects: { orderBy: { position: "asc" } } } as const;
type ReportRow = Prisma.EffectReportGetPayload<{ include: typeof WITH_EFFECTS }>;
type TrackedRow = Prisma.TrackedEffectGetPayload<object>;

export function toTracked({ id, medicationId, sealedName, origin }: TrackedRow): TrackedEffect {
  return { id, medicationId, name: unseal(sealedName), origin };
}

export function toReport(row: ReportRow): EffectReport {
  return {
    id: row.id,
    medicationId: row.medicationId,
    at: row.at.toISOString(),
    effects: row.effects.map(({ sealedName, severity }) => ({
      name: unseal(sealedName),
      severity,
    })),
    note: unsealOptional(row.sealedNote),
    reportedById: row.reportedById,
    version: row.version,
  };
}

export function toEffectRows(effects: Effect[]): Prisma.ReportedEffectCreateManyReportInput[] {
  return effects.map(({ name, severity }, position) => {
    return { position, sealedName: seal(name), severity };
  });
}

export const trackedEffects: Collection<TrackedEffect> = {
  schema: trackedEffectSchema,
  permission: "effects:read",
  async read(tx, since) {
    const rows = await tx.trackedEffect.findMany(since);
    return rows.map((row) => {
      return { id: row.id, sequence: row.sequence, item: row.removed ? null : toTracked(row) };
    });
  },
};

export const effectReports: Collection<EffectReport> = {
  schema: effectReportSchema,
  permission: "effects:read",
  async read(tx, since) {
    const rows = await tx.effectReport.findMany({ ...since, include: WITH_EFFECTS });
    return rows.map((row) => {
      return { id: row.id, sequence: row.sequence, item: row.removed ? null : toReport(row) };
    });
  },
};

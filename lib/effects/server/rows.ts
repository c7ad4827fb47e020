import { seal, unseal, unsealOptional } from "@/lib/platform/crypto/seal";
import type { Collection } from "@/lib/platform/db/collection";
import type { Prisma } from "@/lib/platform/db/db";
import {
  type Checklist,
  checklistSchema,
  type Effect,
  type EffectReport,
  effectReportSchema,
} from "../schema";

export const WITH_EFFECTS = { effects: { orderBy: { position: "asc" } } } as const;
type ReportRow = Prisma.EffectReportGetPayload<{ include: typeof WITH_EFFECTS }>;
type ChecklistRow = Prisma.EffectChecklistGetPayload<object>;

export function toChecklist({ medicationId, sealedNames }: ChecklistRow): Checklist {
  return { id: medicationId, medicationId, names: sealedNames.map(unseal) };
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

export const checklists: Collection<Checklist> = {
  schema: checklistSchema,
  permission: "effects:read",
  async read(tx, since) {
    const rows = await tx.effectChecklist.findMany(since);
    return rows.map((row) => {
      return { id: row.medicationId, sequence: row.sequence, item: toChecklist(row) };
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

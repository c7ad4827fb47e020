import { withdrawReport } from "@/lib/escalation/server/reported";
import type { Actor } from "@/lib/platform/access/actor";
import { authorize } from "@/lib/platform/access/authorize";
import { sealOptional } from "@/lib/platform/crypto/seal";
import { beginChange, isReplay } from "@/lib/platform/db/changes";
import { transaction } from "@/lib/platform/db/db";
import { pastMoment } from "@/lib/platform/http/past-moment";
import { notFound, Problem } from "@/lib/platform/http/problem";
import type { EffectReport, EffectReportChange } from "../schema";
import { noteCorrection, noteReport } from "./history";
import { alertCarers } from "./report";
import { toEffectRows, toReport, WITH_EFFECTS } from "./rows";

/** Corrects a report, removes it, or brings it back. Only a correction makes a new version. */
export async function changeEffectReport(
  actor: Actor,
  patientId: string,
  id: string,
  { mutationId, baseVersion, at, effects, note, removed }: EffectReportChange,
): Promise<EffectReport> {
  await authorize(actor, "effects:report", patientId);
  return transaction(async (tx) => {
    const sequence = await beginChange(tx, patientId);
    const row = await tx.effectReport.findFirst({
      where: { patientId, id },
      include: WITH_EFFECTS,
    });
    if (!row) throw notFound("report");
    const before = toReport(row);
    if (await isReplay(tx, patientId, mutationId)) return before;

    const isCorrection = [at, effects, note].some((field) => field !== undefined);
    if (baseVersion !== undefined && (baseVersion !== row.version || row.removed)) {
      throw new Problem(
        409,
        "staleReport",
        "Someone else has changed or removed this report since.",
      );
    }
    const changed = await tx.effectReport.update({
      where: { id },
      data: {
        sequence,
        removed,
        version: { increment: isCorrection ? 1 : 0 },
        at: at && pastMoment(at, Date.now()),
        sealedNote: note === undefined ? undefined : sealOptional(note),
        effects: effects && { deleteMany: {}, createMany: { data: toEffectRows(effects) } },
      },
      include: WITH_EFFECTS,
    });
    const after = toReport(changed);
    await noteCorrection(tx, actor, patientId, before, after);
    if (changed.removed !== row.removed) {
      await noteReport(tx, actor, patientId, after, changed.removed ? "removed" : "restored");
      if (changed.removed) await withdrawReport(tx, patientId, id);
      else await alertCarers(tx, actor, patientId, after);
    }
    return after;
  });
}

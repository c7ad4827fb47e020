import { type Change, recordChange } from "@/lib/history/server/record";
import type { Actor } from "@/lib/platform/access/actor";
import type { Tx } from "@/lib/platform/db/db";
import type { Checklist, EffectReport } from "../schema";
import { worstOf } from "../vocabulary";

function about(patientId: string, { id, medicationId }: EffectReport): Omit<Change, "verb"> {
  return { patientId, medicationId, subject: "sideEffect", subjectId: id };
}

function valuesOf({ effects, at, note }: EffectReport): Change["after"] {
  const effect = effects.map(({ name }) => name).join(", ");
  return { effect, severity: worstOf(effects), at, notes: note };
}

export function noteReport(
  tx: Tx,
  actor: Actor,
  patientId: string,
  report: EffectReport,
  verb: "added" | "removed" | "restored",
): Promise<void> {
  return recordChange(tx, actor, { ...about(patientId, report), verb, after: valuesOf(report) });
}

/** One entry for the report, and one for each side effect whose level has changed. */
export async function noteCorrection(
  tx: Tx,
  actor: Actor,
  patientId: string,
  former: EffectReport,
  report: EffectReport,
): Promise<void> {
  const changed = { ...about(patientId, report), verb: "changed" } as const;
  const [before, after] = [former, report].map((one) => ({ ...valuesOf(one), severity: null }));
  await recordChange(tx, actor, { ...changed, before, after });
  for (const { name, severity } of report.effects) {
    const was = former.effects.find((effect) => effect.name === name)?.severity;
    const levels = { before: { severity: was }, after: { severity } };
    await recordChange(tx, actor, { ...changed, ...levels, label: name });
  }
}

export async function noteChecklist(
  tx: Tx,
  actor: Actor,
  patientId: string,
  { medicationId, names: former }: Checklist,
  names: string[],
): Promise<void> {
  const list = { patientId, medicationId, subject: "checklist", subjectId: medicationId } as const;
  const added = names.filter((name) => !former.includes(name));
  const removed = former.filter((name) => !names.includes(name));
  for (const [verb, some] of [
    ["added", added],
    ["removed", removed],
  ] as const) {
    if (some.length === 0) continue;
    await recordChange(tx, actor, { ...list, verb, after: { effect: some.join(", ") } });
  }
}

import type { ZoneVersion } from "@/lib/dosing/schema";
import { readWhen, type Wall, wallAt, type WhenFault } from "@/lib/dosing/when";
import type { Effect, EffectReport } from "./schema";
import { effectKey, MAX_EFFECTS_IN_REPORT, type Severity } from "./vocabulary";
import type { ReportFacts } from "./writes";

type Zones = readonly ZoneVersion[];

export interface ReportForm {
  /** Empty where the person cannot say. */
  medicationId: string;
  ticked: { name: string; severity: Severity | null }[];
  /** Own words that have not been added yet. */
  typed: string;
  /** Null for now. */
  when: Wall | null;
  note: string;
}

export type FormFault = "nothing" | "tooMany" | "noSeverity" | WhenFault;

export function blankForm(medicationId: string): ReportForm {
  return { medicationId, ticked: [], typed: "", when: null, note: "" };
}

export function formOf(report: EffectReport, zones: Zones): ReportForm {
  const when = wallAt(zones, Date.parse(report.at));
  const note = report.note ?? "";
  return { ...blankForm(report.medicationId ?? ""), ticked: report.effects, when, note };
}

/** Sets a side effect's level, or ticks it with none yet (null), or unticks it (undefined). */
export function tick(form: ReportForm, name: string, severity?: Severity | null): ReportForm {
  const place = form.ticked.findIndex((one) => effectKey(one.name) === effectKey(name));
  const ticked = [...form.ticked];
  const now = severity === undefined ? [] : [{ name, severity }];
  ticked.splice(place < 0 ? ticked.length : place, 1, ...now);
  return { ...form, ticked };
}

/** Saving does this too, so that words which were typed and not added are never lost. */
export function tickTyped(form: ReportForm): ReportForm {
  const name = form.typed.trim();
  const isNew = name && !form.ticked.some((one) => effectKey(one.name) === effectKey(name));
  return { ...(isNew ? tick(form, name, null) : form), typed: "" };
}

export function readForm(
  { ticked, when, note }: ReportForm,
  zones: Zones,
  now: number,
  former?: EffectReport,
): ReportFacts | FormFault {
  if (ticked.length === 0) return "nothing";
  if (ticked.length > MAX_EFFECTS_IN_REPORT) return "tooMany";
  if (!ticked.every((one): one is Effect => one.severity !== null)) return "noSeverity";
  const read = readWhen(when, zones, now, former?.at);
  if ("fault" in read) return read.fault;
  return { at: read.at, effects: ticked, note: note.trim() || null };
}

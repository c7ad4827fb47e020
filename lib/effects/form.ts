import type { ZoneVersion } from "@/lib/dosing/schema";
import { instantFor, zoneAt } from "@/lib/dosing/zones";
import { instantToWall, toIso } from "@/lib/platform/time/zone";
import type { Effect, EffectReport } from "./schema";
import { effectKey, MAX_EFFECTS_IN_REPORT, type Severity } from "./vocabulary";
import type { ReportFacts } from "./writes";

type Zones = readonly ZoneVersion[];
type Wall = { date: string; time: string };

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

export type FormFault = "nothing" | "tooMany" | "noSeverity" | "noTime" | "future";

export function wallAt(zones: Zones, instant: number): Wall {
  return instantToWall(instant, zoneAt(zones, instant));
}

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

function momentOf({ date, time }: Wall, zones: Zones, former?: EffectReport): number | null {
  const before = former && wallAt(zones, Date.parse(former.at));
  // A time that was left alone keeps its seconds, and its side of a clock change.
  if (former && before?.date === date && before.time === time) return Date.parse(former.at);
  return /^(19|2[01])\d\d-/.test(date) && time ? instantFor(zones, date, time) : null;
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
  const at = when ? momentOf(when, zones, former) : now;
  if (at === null) return "noTime";
  if (at > now) return "future";
  return { at: toIso(at), effects: ticked, note: note.trim() || null };
}

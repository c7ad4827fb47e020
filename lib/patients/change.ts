import { toIso } from "@/lib/platform/time/zone";
import type { Patient, PatientChange, Settings } from "./schema";

/** The settings that a change names, without what it says of itself. */
export function settingsIn(change: PatientChange): Partial<Settings> {
  const {
    zoneFrom: _from,
    jumpedDoses: _jumped,
    mutationId: _id,
    why: _why,
    seen: _seen,
    ...settings
  } = change;
  return settings;
}

/** The patient after a change. The phone shows this at once; the server stores the same. */
export function changePatient(patient: Patient, change: PatientChange, now: number): Patient {
  const { zoneFrom, jumpedDoses = "keep" } = change;
  const changed = { ...patient, ...settingsIn(change) };
  if (changed.timeZone === patient.timeZone) return changed;

  // A change of zone lies neither in the future nor before the one that it follows.
  const previous = Date.parse(patient.zones.at(-1)?.effectiveFrom ?? toIso(0));
  const from = Math.max(previous, Math.min(zoneFrom ? Date.parse(zoneFrom) : now, now));
  const zone = { timeZone: changed.timeZone, effectiveFrom: toIso(from), jumpedDoses };
  return { ...changed, zones: [...patient.zones, zone] };
}

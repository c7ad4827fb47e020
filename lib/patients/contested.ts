import { isSameValue } from "@/lib/history/difference";
import { settingsIn } from "./change";
import type { Patient, PatientChange, Settings } from "./schema";

/** The settings that someone else has changed since `seen`, and to something other than is wanted. */
export function contestedSettings(patient: Patient, change: PatientChange): (keyof Settings)[] {
  const { seen = {} } = change;
  return (Object.keys(seen) as (keyof Settings)[]).filter((name) => {
    const isAsExpected = [seen[name], change[name]].some((value) =>
      isSameValue(value, patient[name]),
    );
    return name in change && !isAsExpected;
  });
}

/** The values that a change replaces. */
export function seenIn(patient: Patient, change: PatientChange): Partial<Settings> {
  const names = Object.keys(settingsIn(change)) as (keyof Settings)[];
  return Object.fromEntries(names.map((name) => [name, patient[name]]));
}

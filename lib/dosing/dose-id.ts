// A dose's id is its medicine's id and its place in the schedule, so any device can work it out:
//   <medicine>_20270104T0800            a local date and a time of day
//   <medicine>_20270104T0600-8h-17      the 17th dose after that one, every 8 hours
//   <medicine>_20270104T0600-after-17   the 17th dose after that one, each after the last
// An ordinal names its series, or a slower rhythm would reuse the ids of doses already taken.

const DOSE_ID =
  /^([0-9a-f]{8}(?:-[0-9a-f]{4}){3}-[0-9a-f]{12})_(\d{4})(\d\d)(\d\d)T\d{4}(?:-(?:after|([\d.]{1,20})h)-(\d{1,7}))?$/;

export function clockKey(date: string, time: string): string {
  return `${date.replaceAll("-", "")}T${time.replace(":", "")}`;
}

export function doseId(medicationId: string, key: string): string {
  return `${medicationId}_${key}`;
}

export interface DoseIdParts {
  medicationId: string;
  /** The dose's date, or that of the first of its series. */
  date: string;
  /** Hours from the first of its series. Null for `afterLast`, where only the events can tell. */
  hoursOn: number | null;
}

export function parseDoseId(id: string): DoseIdParts | null {
  const [, medicationId, year, month, day, hours, ordinal] = DOSE_ID.exec(id) ?? [];
  const date = `${year}-${month}-${day}`;
  if (!medicationId || Number.isNaN(Date.parse(date))) return null;
  if (ordinal === undefined) return { medicationId, date, hoursOn: 0 };
  return { medicationId, date, hoursOn: hours ? Number(hours) * Number(ordinal) : null };
}

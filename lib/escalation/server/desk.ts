import { v7 as newId } from "uuid";
import type { ZoneVersion } from "@/lib/dosing/schema";
import { zoneAt } from "@/lib/dosing/zones";
import type { Carer } from "@/lib/notifications/server/circles";
import type { Notice } from "@/lib/notifications/server/notify";
import type { NoticeKind } from "@/lib/notifications/vocabulary";
import { fromDateColumn } from "@/lib/platform/db/dates";
import { HOUR, instantToWall, MINUTE } from "@/lib/platform/time/zone";
import { LONGEST_HAND_ON } from "../vocabulary";
import type { AlertRow } from "./rows";

/** One patient's recent alerts, and what is done to them before it is all stored at once. */
export interface Desk {
  patientId: string;
  now: number;
  /** What has come to pass since this moment has not been looked at yet. */
  owedSince: number;
  waitMinutes: number;
  zones: ZoneVersion[];
  carers: Carer[];
  contact: { email: string | null } | null;
  alerts: AlertRow[];
  changed: Set<AlertRow>;
  notices: Notice[];
}

/** The sequence of an alert that is not stored yet. */
export const UNSTORED = 0;

const UNDO_TIME = HOUR;

const NOTICE_OF = {
  unanswered: "alertUnanswered",
  snoozed: "alertSnoozed",
  sideEffect: "alertSideEffect",
  misses: "alertMisses",
  reading: "alertReading",
} as const;

export function wallTimeOf({ zones }: Desk, instant: number): string {
  return instantToWall(instant, zoneAt(zones, instant)).time;
}

/** Shared by all that is said of the doses due at one moment, so that each replaces the last. */
export function doseTopic(patientId: string, dueAt: number): string {
  return `alert-${patientId}-${dueAt}`;
}

export function change(desk: Desk, alert: AlertRow, values: Partial<AlertRow>): void {
  desk.changed.add(Object.assign(alert, values));
}

/** A notice about an alert. Those who were told get it, unless `more` says otherwise. */
export function say(desk: Desk, alert: AlertRow, kind: NoticeKind, more?: Partial<Notice>): void {
  const { id, patientId, dueAt, doseIds } = alert;
  const onlyMedicine = doseIds.length === 1 ? doseIds[0]?.slice(0, 36) : undefined;
  desk.notices.push({
    kind,
    // Every change of an alert gives it a new sequence.
    key: `${id} ${alert.sequence}`,
    to: alert.toldIds,
    patientId,
    subjectId: id,
    topic: dueAt ? doseTopic(patientId, dueAt.getTime()) : `alert-${id}`,
    medicationId: alert.medicationId ?? (alert.state === "open" ? onlyMedicine : undefined),
    count: doseIds.length,
    date: fromDateColumn(alert.date) ?? undefined,
    wallTime: dueAt ? wallTimeOf(desk, dueAt.getTime()) : undefined,
    ...more,
  });
}

export function tell(desk: Desk, alert: AlertRow, accountIds: string[]): void {
  change(desk, alert, { toldIds: [...new Set([...alert.toldIds, ...accountIds])] });
  say(desk, alert, NOTICE_OF[alert.kind], { to: accountIds });
}

export function untold({ carers }: Desk, alert: AlertRow): string[] {
  return carers.map((carer) => carer.accountId).filter((id) => !alert.toldIds.includes(id));
}

/** Opens an alert, and tells the first carer who does not know of it: the primary one. */
export function raise(desk: Desk, about: Pick<AlertRow, "kind"> & Partial<AlertRow>): AlertRow {
  const alert: AlertRow = {
    id: newId(),
    patientId: desk.patientId,
    state: "open",
    raisedAt: new Date(desk.now),
    doseIds: [],
    toldIds: [],
    sequence: UNSTORED,
    ...{ dueAt: null, date: null, reportId: null, medicationId: null, reach: null },
    ...{ contactReach: null, contactId: null, handOnAt: null, claimedById: null },
    ...{ endedAt: null, withdrawal: null },
    ...about,
  };
  desk.alerts.push(alert);
  const first = untold(desk, alert).slice(0, 1);
  tell(desk, alert, [...new Set([...first, ...(alert.contactId ? [alert.contactId] : [])])]);
  const alone = Math.min(desk.waitMinutes, LONGEST_HAND_ON) * MINUTE;
  if (untold(desk, alert).length > 0) alert.handOnAt = new Date(desk.now + alone);
  return alert;
}

export function end(desk: Desk, alert: AlertRow, how: Partial<AlertRow>): void {
  change(desk, alert, { ...how, endedAt: new Date(desk.now), handOnAt: null });
}

export function withdraw(
  desk: Desk,
  alert: AlertRow,
  withdrawal: AlertRow["withdrawal"],
  alsoTo: string[] = [],
): void {
  end(desk, alert, { state: "withdrawn", withdrawal });
  say(desk, alert, "alertWithdrawn", { to: [...alert.toldIds, ...alsoTo] });
}

/** An answer that is undone soon after it brings its alert back, even past the dose's window. */
export function isJustWithdrawn({ now }: Desk, { state, endedAt }: AlertRow): boolean {
  return state === "withdrawn" && Number(endedAt) > now - UNDO_TIME;
}

import { type Dose, isOpen } from "@/lib/dosing/doses";
import { toZoneVersion, ZONES } from "@/lib/dosing/server/rows";
import { zoneAt } from "@/lib/dosing/zones";
import { notify, retract } from "@/lib/notifications/server/notify";
import type { Tx } from "@/lib/platform/db/db";
import { DAY, instantToWall } from "@/lib/platform/time/zone";
import { groupDoses, isMissed } from "../concerns";
import { noticeAnsweredFor, type Recorded } from "./answered-for";
import { type Desk, doseTopic, wallTimeOf } from "./desk";

/** Guardians get the reminder itself. */
export function wantingDue({ carers }: Desk): string[] {
  const wanting = carers.filter(({ role, choices }) => choices.due && role !== "guardian");
  return wanting.map(({ accountId }) => accountId);
}

function missedTopic(patientId: string, dueAt: number): string {
  return `${doseTopic(patientId, dueAt)}-missed`;
}

/** Tells the carers who have asked for it of doses that have just fallen due, or been missed. */
export function noticeDoses(desk: Desk, doses: Dose[]): void {
  const { patientId, now, owedSince, notices } = desk;
  for (const [dueAt, group] of groupDoses(doses, (dose) => dose.dueAt)) {
    const about = { patientId, wallTime: wallTimeOf(desk, dueAt) };
    const key = `${patientId} ${dueAt}`;
    const open = group.filter((dose) => isOpen(dose, now));
    if (open.length > 0 && dueAt >= owedSince) {
      notices.push({ ...about, kind: "doseDue", key, to: wantingDue(desk), count: open.length });
    }
    const missed = group.filter((dose) => isMissed(dose, now));
    if (missed.some((dose) => dose.closesAt >= owedSince)) {
      const counted = { key: `${key} ${missed.length}`, count: missed.length };
      const topic = missedTopic(patientId, dueAt);
      notices.push({ ...about, ...counted, kind: "doseMissed", to: "carers", topic });
    }
  }
}

/** The topics of "missed" notices that would now be untrue. */
export function notMissedTopics({ patientId, now }: Desk, doses: Dose[]): string[] {
  return [...groupDoses(doses, (dose) => dose.dueAt)]
    .filter(([dueAt, group]) => dueAt <= now && !group.some((dose) => isMissed(dose, now)))
    .map(([dueAt]) => missedTopic(patientId, dueAt));
}

/** Tells the carers who have asked for it of a dose that was taken, and takes that back on undo. */
async function noticeTaken(tx: Tx, recorded: Recorded, now: number): Promise<void> {
  const { patientId, event, recordedById: except } = recorded;
  const choice = { taken: true };
  if ((await tx.careLink.count({ where: { patientId, state: "active", choice } })) === 0) return;
  const topic = `taken-${event.doseId ?? event.id}`;
  const isTakenBack = event.action === "undone" || event.replaces;
  const earlier = `taken-${event.doseId ?? event.replaces}`;
  if (isTakenBack) await retract(tx, "doseTaken", [earlier]);

  const at = Date.parse(event.at);
  // Filling in last week's log is no news.
  if (event.action !== "taken" || at < now - DAY) return;
  const zones = await tx.zoneVersion.findMany({ ...ZONES, where: { patientId } });
  const wallTime = instantToWall(at, zoneAt(zones.map(toZoneVersion), at)).time;
  const about = { patientId, medicationId: event.medicationId, wallTime, topic, key: topic };
  await notify(tx, { ...about, kind: "doseTaken", to: "carers", except }, now);
}

/** Tells whom it concerns of a new dose event. Call it before the reminders are planned again. */
export async function noticeEvent(tx: Tx, recorded: Recorded, now: number): Promise<void> {
  await noticeAnsweredFor(tx, recorded, now);
  await noticeTaken(tx, recorded, now);
}

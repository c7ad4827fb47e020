import type { Schedule } from "@/lib/dosing/schema";
import { segmentsOf } from "@/lib/dosing/segments";
import { addDays } from "@/lib/platform/time/days";
import { toIso } from "@/lib/platform/time/zone";
import type { Medication, MedicationChange } from "../schema";

export type Pause = NonNullable<Schedule["pauses"]>[number];

/** The pauses that hold today or later, soonest first. */
export function comingPauses({ pauses = [] }: Schedule, today: string): Pause[] {
  const coming = pauses.filter(({ to = today }) => to >= today);
  return coming.sort((a, b) => a.from.localeCompare(b.from));
}

export function withPause(schedule: Schedule, pause: Pause): Schedule {
  return { ...schedule, pauses: [...(schedule.pauses ?? []), pause] };
}

/** Ends the pauses that hold today. Their past days stay, or a count of doses would shift. */
export function resumed(schedule: Schedule, today: string): Schedule {
  const pauses = (schedule.pauses ?? []).flatMap((pause) => {
    if (pause.from > today || (pause.to ?? today) < today) return [pause];
    return pause.from < today ? [{ from: pause.from, to: addDays(today, -1) }] : [];
  });
  return { ...schedule, pauses };
}

export function withoutPause(schedule: Schedule, { from, to }: Pause): Schedule {
  const pauses = schedule.pauses?.filter((pause) => pause.from !== from || pause.to !== to);
  return { ...schedule, pauses };
}

/**
 * Reworks the schedule of now and each one that is waiting, from its own moment. Sending only the
 * latest would bring a waiting change forward.
 */
export function reschedule(
  { versions }: Pick<Medication, "versions">,
  rework: (schedule: Schedule) => Schedule,
  now: number,
): MedicationChange[] {
  return segmentsOf(versions).flatMap(({ from, until, schedule }) => {
    if (!schedule || until <= now) return [];
    return [{ schedule: rework(schedule), effectiveFrom: toIso(Math.max(from, now)) }];
  });
}

import { randomUUID } from "node:crypto";
import { type Dose, listDoses, statusOf } from "@/lib/dosing/doses";
import { holdsFrom, withVersion } from "@/lib/dosing/edit";
import type { Regimen } from "@/lib/dosing/regimen";
import type { DoseEvent, Rule, Schedule, ZoneVersion } from "@/lib/dosing/schema";
import { fixedZone } from "@/lib/dosing/zones";
import { instantToWall, toIso, wallToInstant } from "@/lib/platform/time/zone";

export function daily(times: Record<string, number>, every?: number): Rule {
  const list = Object.entries(times).map(([at, quantity]) => ({ at, quantity }));
  return { kind: "daily", times: list, ...(every && { every }) };
}

export function scheduleOf(start: string, rule: Rule, rest: Partial<Schedule> = {}): Schedule {
  return { start, phases: [{ rules: [rule] }], ...rest };
}

/** One medicine to try the dose rules on. Times are written "2027-03-10 08:00", in its home zone. */
export class Trial {
  regimen: Regimen;

  constructor(
    schedule: Schedule,
    readonly zone = "Europe/Berlin",
  ) {
    const clock = { zones: fixedZone(zone), repeatMinutes: 15, repeatCount: 3 };
    const versions = [{ effectiveFrom: null, schedule }];
    this.regimen = { medicationId: randomUUID(), versions, events: [], clock };
  }

  at(wall: string) {
    return wallToInstant(wall.slice(0, 10), wall.slice(11), this.zone);
  }

  wall(instant: number) {
    const { date, time } = instantToWall(instant, this.zone);
    return `${date} ${time}`;
  }

  doses(from: string, to = from) {
    return listDoses(this.regimen, { from, to });
  }

  times(from: string, to = from) {
    return this.doses(from, to).map((dose) => this.wall(dose.dueAt));
  }

  dose(wall: string): Dose {
    const found = this.doses(wall.slice(0, 10)).find((dose) => dose.dueAt === this.at(wall));
    if (!found) throw new Error(`No dose at ${wall}`);
    return found;
  }

  status(wall: string, now: string) {
    return statusOf(this.dose(wall), this.at(now));
  }

  record(due: string, action: DoseEvent["action"], at = due, more: Partial<DoseEvent> = {}) {
    return this.answer(this.dose(due), action, { at: toIso(this.at(at)), ...more });
  }

  answer(dose: Dose, action: DoseEvent["action"], more: Partial<DoseEvent> = {}) {
    const { id: doseId, dueAt, quantity, medicationId } = dose;
    const { events } = this.regimen;
    const event: DoseEvent = {
      ...{ reason: null, minutes: null, replaces: null, overLimit: false, offSchedule: false },
      ...{ id: randomUUID(), medicationId, doseId, action, quantity, sequence: events.length + 1 },
      ...{ at: toIso(dueAt), dueAt: toIso(dueAt) },
      ...more,
    };
    this.regimen = { ...this.regimen, events: [...events, event] };
    return event;
  }

  /** Edits by the rule, or with null stops. Returns when the edit holds. */
  edit(schedule: Schedule | null, wish: string, now = wish) {
    const at = this.at(wish);
    const from = holdsFrom(this.regimen, schedule, at, this.at(now));
    this.regimen = withVersion(this.regimen, schedule, from);
    return this.wall(from);
  }

  suspend(from: string, until?: string) {
    const { clock } = this.regimen;
    const time = { from: toIso(this.at(from)), until: until ? toIso(this.at(until)) : null };
    const suspensions = [...(clock.suspensions ?? []), time];
    this.regimen = { ...this.regimen, clock: { ...clock, suspensions } };
  }

  travel(timeZone: string, wall: string, jumpedDoses: ZoneVersion["jumpedDoses"] = "keep") {
    const { clock } = this.regimen;
    const change = { timeZone, effectiveFrom: toIso(this.at(wall)), jumpedDoses };
    this.regimen = { ...this.regimen, clock: { ...clock, zones: [...clock.zones, change] } };
  }
}

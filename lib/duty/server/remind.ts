import { daySpan, leaveOf, stretchesOn } from "@/lib/clinic/hours";
import type { Setup } from "@/lib/clinic/schema";
import { readSetup } from "@/lib/clinic/server/setup";
import { type Notice, notify } from "@/lib/notifications/server/notify";
import { isClinician } from "@/lib/platform/access/policy";
import { db, transaction } from "@/lib/platform/db/db";
import { groupBy } from "@/lib/platform/lists/group";
import { addDays } from "@/lib/platform/time/days";
import { without } from "@/lib/platform/time/spans";
import { DAY, instantToWall, MINUTE } from "@/lib/platform/time/zone";
import { DEFAULT_DUTY_MINUTES } from "../vocabulary";

interface Clinician {
  id: string;
  minutesBefore: number;
  /** Of their visits from yesterday to tomorrow. */
  starts: number[];
}

async function readClinicians(setup: Setup, now: number): Promise<Clinician[]> {
  const accounts = await db().account.findMany({
    where: { id: { in: [...setup.rosters.keys()] } },
    select: { id: true, roles: true, dutyChoice: true },
  });
  const visits = await db().appointment.findMany({
    where: {
      start: { gte: new Date(now - DAY), lt: new Date(now + 2 * DAY) },
      status: { notIn: ["requested", "cancelled", "declined"] },
    },
    select: { practitionerId: true, start: true },
  });
  const visitsOf = groupBy(visits, (visit) => visit.practitionerId);
  return accounts.flatMap(({ id, roles, dutyChoice }) => {
    const minutesBefore = dutyChoice ? dutyChoice.minutesBefore : DEFAULT_DUTY_MINUTES;
    if (minutesBefore === null || !isClinician(roles)) return [];
    return { id, minutesBefore, starts: visitsOf.get(id)?.map(({ start }) => +start) ?? [] };
  });
}

function remindersOf(
  setup: Setup,
  { id, minutesBefore, starts }: Clinician,
  now: number,
): Notice[] {
  const roster = setup.rosters.get(id)!;
  const { timeZone } = roster;
  const today = instantToWall(now, timeZone).date;
  return [today, addDays(today, 1)].flatMap((date): Notice[] => {
    const day = daySpan(date, timeZone);
    const visits = starts.filter((start) => start >= day.start && start < day.end);
    const shifts = without(stretchesOn(roster, setup.sites, date), leaveOf(roster));
    const first = Math.min(...visits, ...shifts.map(({ start }) => start));
    if (now >= first || now < first - minutesBefore * MINUTE) return [];
    const wallTime = instantToWall(first, timeZone).time;
    const about = { date, wallTime, count: visits.length, expiresAt: new Date(first) };
    return [
      { kind: "dutyReminder", key: String(first), topic: `duty-${date}`, to: [id], ...about },
    ];
  });
}

/**
 * Reminds each clinician before their first shift or visit of a day. It is worked out from the
 * roster as it stands, so leave and changed hours need no replanning.
 */
export async function remindOfDuty(now: number): Promise<void> {
  const setup = await readSetup(db());
  if (setup.rosters.size === 0) return;
  const clinicians = await readClinicians(setup, now);
  const notices = clinicians.flatMap((clinician) => remindersOf(setup, clinician, now));
  if (notices.length > 0) await transaction((tx) => notify(tx, notices, now));
}

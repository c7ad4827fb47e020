import type { KnownVisit } from "@/lib/booking/server/backfill";
import { type OpenSlot, rosterSlots } from "@/lib/booking/slots";
import type { Setup } from "@/lib/clinic/schema";
import { addDays } from "@/lib/platform/time/days";
import { DAY, HOUR, MINUTE } from "@/lib/platform/time/zone";
import { DEMO_PATIENTS } from "./clinic-patients";
import { DEMO_CLINICIANS, type DemoClinician, demoId, SERVICES } from "./clinic-plan";

const DAYS = { back: 21, ahead: 7 };
const LEAD_DAYS = [0.2, 1, 2, 3, 5, 9, 12, 20, 35];

type Luck = (question: string) => number;
type Course = Pick<KnownVisit, "status" | "confirmedAt" | "arrivedAt" | "calledAt" | "endedAt">;

export interface DiaryPlan {
  setup: Setup;
  practitionerIds: Record<DemoClinician, string>;
  today: string;
  now: number;
}

/** From 0 to 1, and the same for the same question. */
function luckOf(key: string): Luck {
  return (question) => parseInt(demoId(`${key}/${question}`).slice(0, 6), 16) / 0x1000000;
}

function pick<T>(items: readonly T[], luck: number): T {
  return items[Math.floor(luck * items.length)]!;
}

/** How a visit went. As in life, those that were booked long ago are missed more often. */
function courseOf({ start, end }: OpenSlot, leadDays: number, luck: Luck, now: number): Course {
  const none = { confirmedAt: null, arrivedAt: null, calledAt: null, endedAt: null };
  if (end > now) {
    const isConfirmed = start < now + 30 * HOUR && luck("confirmed") < 0.6;
    return { ...none, status: "booked", confirmedAt: isConfirmed ? new Date(now) : null };
  }
  if (luck("came") < 0.04 + leadDays * 0.007) {
    return { ...none, status: "noShow", endedAt: new Date(end) };
  }
  return {
    ...none,
    status: "done",
    arrivedAt: new Date(start - Math.round(luck("early") * 12) * MINUTE),
    calledAt: new Date(start + Math.round(luck("late") * 9) * MINUTE),
    endedAt: new Date(end),
  };
}

/** Today is busy, and the coming days have room to book. */
function shareTaken(days: number): number {
  if (days === 0) return 0.7;
  return days < 0 ? 0.3 : 0.3 / Math.sqrt(days);
}

function dayOf(plan: DiaryPlan, who: DemoClinician, days: number): KnownVisit[] {
  const { setup, practitionerIds, today, now } = plan;
  const date = addDays(today, days);
  const offers = SERVICES[who].map(({ id }) => {
    const service = setup.services.get(id)!;
    const slots = rosterSlots(setup, service, practitionerIds[who], { from: date, to: date });
    return { service, slots };
  });
  // Each clinician has patients of their own, so that nobody is in two rooms at once.
  const own = DEMO_PATIENTS.filter((_, index) => DEMO_CLINICIANS[index % 3] === who);
  const first = Math.floor(luckOf(date)(who) * own.length);
  const visits: KnownVisit[] = [];

  for (const usual of offers[0]!.slots) {
    const key = `visit/${who}/${usual.start}`;
    const luck = luckOf(key);
    const isAboutNow = Math.abs(usual.start - now) < 25 * MINUTE;
    const isFree = usual.start >= (visits.at(-1)?.place.freeAt ?? 0);
    if (!isFree || (!isAboutNow && luck("taken") > shareTaken(days))) continue;
    const { service, slots } = isAboutNow ? offers[0]! : pick(offers, luck("service") ** 2);
    const place = slots.find(({ start }) => start === usual.start);
    if (!place) continue;
    const leadDays = pick(LEAD_DAYS, luck("lead"));
    const course = courseOf(place, leadDays, luck, now);
    const isAsked = service.booking === "request" && days > 1;
    visits.push({
      id: demoId(key),
      patientId: own[(first + visits.length) % own.length]!.id,
      serviceId: service.id,
      place,
      source: isAsked || (service.booking === "direct" && luck("source") < 0.6) ? "online" : "desk",
      bookedAt: new Date(Math.min(place.start - leadDays * DAY, now - HOUR)),
      ...course,
      status: isAsked ? "requested" : course.status,
    });
  }
  return visits;
}

/** Three weeks that have been, today, and the week to come. */
export function demoDiary(plan: DiaryPlan): KnownVisit[] {
  const days = Array.from({ length: DAYS.back + DAYS.ahead + 1 }, (_, index) => index - DAYS.back);
  return days.flatMap((day) => DEMO_CLINICIANS.flatMap((who) => dayOf(plan, who, day)));
}

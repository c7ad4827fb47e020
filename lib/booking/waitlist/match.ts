import type { Setup } from "@/lib/clinic/schema";
import { hits, type Span } from "@/lib/platform/time/spans";
import { HOUR, instantToWall } from "@/lib/platform/time/zone";
import { suits } from "../best";
import { openAmong, type OpenSlot, rosterSlots, type Taken } from "../slots";
import type { Terms } from "./schema";

/** A visit on the list, with what suits its patient. */
export interface Waiter extends Terms {
  id: string;
  patientId: string;
  serviceId: string;
  practitionerId: string;
  siteId: string | null;
  start: number;
}

/** Time that a practitioner has got back. */
export interface Freed extends Span {
  practitionerId: string;
}

/** The site's clock, or else the roster's, as for a visit. */
export function zoneOf(
  { sites, rosters }: Setup,
  { siteId, practitionerId }: Pick<OpenSlot, "siteId" | "practitionerId">,
): string {
  return (sites.get(siteId ?? "") ?? rosters.get(practitionerId)!).timeZone;
}

/** A service's slots that begin in, or reach into, some time of a roster. */
export function slotsDuring(setup: Setup, serviceId: string, freed: Freed): OpenSlot[] {
  const { timeZone } = setup.rosters.get(freed.practitionerId)!;
  const from = instantToWall(freed.start, timeZone).date;
  const to = instantToWall(freed.end, timeZone).date;
  const service = setup.services.get(serviceId)!;
  const slots = rosterSlots(setup, service, freed.practitionerId, { from, to });
  return slots.filter((slot) => hits(slot, [freed]));
}

/** After this, a slot gives less notice than the patient or the service needs. */
export function lastMoment(setup: Setup, waiter: Waiter, slot: OpenSlot): number {
  const { noticeHours } = setup.services.get(waiter.serviceId)!;
  return slot.start - Math.max(noticeHours, waiter.noticeHours) * HOUR;
}

function fits(setup: Setup, waiter: Waiter, slot: OpenSlot, now: number): boolean {
  return (
    slot.start < waiter.start &&
    now < lastMoment(setup, waiter, slot) &&
    (waiter.anyPractitioner || slot.practitionerId === waiter.practitionerId) &&
    (waiter.siteId === null || slot.siteId === waiter.siteId) &&
    suits({ ...slot, ...instantToWall(slot.start, zoneOf(setup, slot)) }, waiter)
  );
}

/** Those whom freed time suits, in their given order, each with the slots that it opens for them. */
export function matches<W extends Waiter>(
  setup: Setup,
  waiters: readonly W[],
  freed: Freed,
  taken: Taken,
  now: number,
): { waiter: W; slots: OpenSlot[] }[] {
  const open = new Map<string, OpenSlot[]>();
  for (const id of new Set(waiters.map(({ serviceId }) => serviceId))) {
    open.set(id, openAmong(slotsDuring(setup, id, freed), setup.services.get(id)!, taken, now));
  }
  return waiters.flatMap((waiter) => {
    const slots = open.get(waiter.serviceId)!.filter((slot) => fits(setup, waiter, slot, now));
    return slots.length > 0 ? { waiter, slots } : [];
  });
}

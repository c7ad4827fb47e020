import { leaveOf, stretchesOn } from "@/lib/clinic/hours";
import type { Service, Setup } from "@/lib/clinic/schema";
import { addDays } from "@/lib/platform/time/days";
import { hits, merged, type Span } from "@/lib/platform/time/spans";
import { DAY, HOUR, MINUTE } from "@/lib/platform/time/zone";

// The one rule of what can be booked. Listing, booking, moving and offering all ask it.

/** Where and when a visit lies. Its practitioner and room stay taken until `freeAt`. */
export interface Placement extends Span {
  freeAt: number;
  practitionerId: string;
  siteId: string | null;
  roomId: string | null;
}

export interface OpenSlot extends Placement {
  /** In the roster's zone. */
  date: string;
}

export type Reserved = Pick<Placement, "practitionerId" | "roomId" | "start" | "freeAt">;

/** Merged spans, by the id of a practitioner or room. */
export type Taken = ReadonlyMap<string, Span[]>;

export function takenBy(reservations: readonly Reserved[]): Taken {
  const spans = new Map<string, Span[]>();
  for (const { practitionerId, roomId, start, freeAt } of reservations) {
    for (const id of roomId ? [practitionerId, roomId] : [practitionerId]) {
      if (!spans.has(id)) spans.set(id, []);
      spans.get(id)!.push({ start, end: freeAt });
    }
  }
  return new Map([...spans].map(([id, own]) => [id, merged(own)]));
}

export function isFree({ practitionerId, roomId, start, freeAt }: Reserved, taken: Taken): boolean {
  const span = { start, end: freeAt };
  const isTaken = (id: string | null): boolean => id !== null && hits(span, taken.get(id) ?? []);
  return !isTaken(practitionerId) && !isTaken(roomId);
}

/** The first and last moment at which a visit that is booked now may start. */
export function bookableWindow(service: Service, now: number): { first: number; last: number } {
  return { first: now + service.noticeHours * HOUR, last: now + service.horizonDays * DAY };
}

export function timesOf(service: Service, start: number): Span & { freeAt: number } {
  const end = start + service.minutes * MINUTE;
  return { start, end, freeAt: end + service.bufferMinutes * MINUTE };
}

/**
 * All that a roster offers on some dates, in order, taken or not. Starts count in elapsed time from
 * the beginning of each stretch. A visit ends within its stretch, and its buffer need not.
 */
export function rosterSlots(
  { rosters, sites, rooms }: Pick<Setup, "rosters" | "sites" | "rooms">,
  service: Service,
  practitionerId: string,
  range: { from: string; to: string },
): OpenSlot[] {
  const roster = rosters.get(practitionerId);
  if (!roster?.serviceIds.includes(service.id) || service.isArchived) return [];
  const step = (service.stepMinutes ?? service.minutes + service.bufferMinutes) * MINUTE;
  const length = service.minutes * MINUTE;
  const isVideo = service.mode === "video";
  const leave = leaveOf(roster);
  const slots: OpenSlot[] = [];

  for (let date = range.from; date <= range.to; date = addDays(date, 1)) {
    for (const stretch of stretchesOn(roster, sites, date)) {
      const siteId = isVideo ? null : stretch.siteId;
      const roomId = isVideo || rooms.get(stretch.roomId ?? "")?.isArchived ? null : stretch.roomId;
      for (let start = stretch.start; start + length <= stretch.end; start += step) {
        const { end, freeAt } = timesOf(service, start);
        const slot = { start, end, freeAt, date, practitionerId, siteId, roomId };
        if (!hits(slot, leave)) slots.push(slot);
      }
    }
  }
  return slots;
}

/** Those of a roster's slots that can be booked now. */
export function openAmong(
  slots: readonly OpenSlot[],
  service: Service,
  taken: Taken,
  now: number,
): OpenSlot[] {
  const { first, last } = bookableWindow(service, now);
  return slots.filter((slot) => slot.start >= first && slot.start <= last && isFree(slot, taken));
}

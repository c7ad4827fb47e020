import { navigate, useQuery } from "@/components/shell/navigation";
import { queryOf } from "@/lib/booking/client/slots";
import type { Slot } from "@/lib/booking/schema";

/** Each choice is an id in the address, so Back and a reload keep to the step. */
export interface Flow {
  by?: string;
  specialty?: string;
  practitioner?: string;
  site?: string;
  service?: string;
  order?: string;
}

/** A time that is chosen and not yet confirmed. */
export type Chosen = Omit<Slot, "end">;

export function bookHref(flow: Flow): string {
  return `/visits/book?${queryOf({ ...flow })}`;
}

export function useFlow(): Flow {
  return {
    by: useQuery("by") ?? undefined,
    specialty: useQuery("specialty") ?? undefined,
    practitioner: useQuery("practitioner") ?? undefined,
    site: useQuery("site") ?? undefined,
    service: useQuery("service") ?? undefined,
    order: useQuery("order") ?? undefined,
  };
}

/** The present address, with some of its query changed. */
export function hereWith(changes: Record<string, string | null | undefined>): string {
  const present = Object.fromEntries(new URLSearchParams(location.search));
  return `${location.pathname}?${queryOf({ ...present, ...changes })}`;
}

export function choose({ start, practitionerId, siteId }: Chosen): void {
  navigate(hereWith({ start, with: practitionerId, at: siteId }));
}

/** The times that a visit can move to, with the calendar open on the day of `start`. */
export function moveHref(id: string, start: string): string {
  return `/visits/move?${queryOf({ id, view: "calendar", day: start.slice(0, 10) })}`;
}

export function timesHref(): string {
  return hereWith({ start: null, with: null, at: null });
}

export function useChosen(): Chosen | null {
  const [start, practitionerId, siteId] = [useQuery("start"), useQuery("with"), useQuery("at")];
  if (!start || !practitionerId || Number.isNaN(Date.parse(start))) return null;
  return { start, practitionerId, siteId };
}

import type { Appointment } from "@/lib/booking/schema";
import type { OutsideVisit } from "@/lib/elsewhere/schema";
import { HOUR, MINUTE } from "@/lib/platform/time/zone";

/** What lists, calendars and directions need of a visit, at the clinic or elsewhere. */
export type Visit = {
  id: string;
  start: number;
  end: number;
  timeZone: string;
  title: string;
  professional: string;
  place: string;
  address: string;
  phone: string;
  preparation: string;
  revision: number;
} & ({ clinic: Appointment; outside?: never } | { outside: OutsideVisit; clinic?: never });

/** "unrecorded": its time has passed, and nobody has said how it went. */
export type Shelf = "upcoming" | "attended" | "missed" | "calledOff" | "unrecorded";

/** Clinics run late, and someone who waits still needs the page with their ticket. */
const GRACE = 3 * HOUR;

export function atClinic(clinic: Appointment): Visit {
  const { id, timeZone, revision, service, site } = clinic;
  const venue = service.mode === "video" ? null : site;
  return {
    id,
    start: Date.parse(clinic.start),
    end: Date.parse(clinic.end),
    timeZone,
    title: service.name,
    professional: clinic.practitioner,
    place: venue?.name ?? "",
    address: venue?.address ?? "",
    phone: site?.phone ?? "",
    preparation: service.preparation ?? "",
    revision,
    clinic,
  };
}

export function elsewhere(outside: OutsideVisit): Visit {
  const start = Date.parse(outside.start);
  const end = start + outside.minutes * MINUTE;
  return { ...outside, start, end, preparation: outside.notes, outside };
}

/** Both kinds in one list, the earliest first. */
export function allVisits(
  clinic: readonly Appointment[],
  outside: readonly OutsideVisit[],
): Visit[] {
  return [...clinic.map(atClinic), ...outside.map(elsewhere)].sort((a, b) => a.start - b.start);
}

export function shelfOf({ clinic, outside, end }: Visit, now: number): Shelf {
  switch (clinic ? clinic.status : outside.outcome) {
    case "cancelled":
    case "declined":
      return "calledOff";
    case "noShow":
    case "missed":
      return "missed";
    case "done":
    case "attended":
      return "attended";
    case "arrived":
    case "inConsultation":
      return now < end + GRACE ? "upcoming" : "attended";
    case "booked":
      return now < end + GRACE ? "upcoming" : "unrecorded";
    case "requested":
    case "planned":
      return now < end ? "upcoming" : "unrecorded";
  }
}

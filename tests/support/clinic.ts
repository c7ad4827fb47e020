import { book } from "@/lib/booking/server/book";
import { listSlots } from "@/lib/booking/server/slots";
import { newRosterSchema, type NewService } from "@/lib/clinic/schema";
import { putRoster } from "@/lib/clinic/server/rosters";
import { addService } from "@/lib/clinic/server/services";
import { WEEKDAYS } from "@/lib/dosing/vocabulary";
import type { Actor } from "@/lib/platform/access/actor";
import { addDays } from "@/lib/platform/time/days";
import { formatInstant, instantToWall, wallToInstant } from "@/lib/platform/time/zone";
import { type AccountOptions, newAccount } from "./accounts";

export function everyDay(from: string, to: string, place = {}) {
  return WEEKDAYS.map((weekday) => ({ weekday, from, to, ...place }));
}

export interface PracticeOptions {
  zone?: string;
  service?: Partial<NewService>;
  /** Fields of `PUT roster`. Without them, the doctor works from 09:00 to 17:00 every day. */
  roster?: object;
  doctor?: AccountOptions;
}

/** A doctor of their own with one 30-minute service, so that tests keep out of each other's diary. */
export async function newPractice(options: PracticeOptions = {}) {
  const { zone = "Europe/Berlin" } = options;
  const doctor = await newAccount({ roles: ["doctor"], name: "Dr Test", ...options.doctor });
  const admin: Actor = { ...doctor.actor, roles: ["admin"] };
  const input = { name: "Check-up", minutes: 30, ...options.service };
  const service = (await addService(admin, input)).value;
  const roster = { timeZone: zone, serviceIds: [service.id], weekly: everyDay("09:00", "17:00") };
  await putRoster(admin, doctor.id, newRosterSchema.parse({ ...roster, ...options.roster }));

  const ids = { serviceId: service.id, practitionerId: doctor.id };
  /** "2027-05-10 09:00" on the practice's clock, in milliseconds. */
  const at = (wall: string) => wallToInstant(wall.slice(0, 10), wall.slice(11), zone);
  const iso = (wall: string) => formatInstant(at(wall), zone);
  return {
    doctor,
    admin,
    service,
    ids,
    at,
    iso,
    /** The date some days from the real today. */
    day: (days: number) => addDays(instantToWall(Date.now(), zone).date, days),

    async starts(from: string, to = from, now = Date.now()) {
      const { items } = await listSlots(doctor.actor, { ...ids, from, to, limit: 1000 }, now);
      return items.map(({ start }) => start.slice(0, 16).replace("T", " "));
    },

    async book(
      who: { actor: Actor; patientId: string },
      wall: string,
      now = Date.now(),
      more = {},
    ) {
      const request = { ...ids, patientId: who.patientId, start: iso(wall), ...more };
      return (await book(who.actor, request, now)).value;
    },
  };
}

export type Practice = Awaited<ReturnType<typeof newPractice>>;

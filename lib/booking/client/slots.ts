import { request } from "@/lib/accounts/client/request";
import type { Directory } from "@/lib/clinic/schema";
import type { Page } from "@/lib/platform/http/page";
import { addDays } from "@/lib/platform/time/days";
import type { Slot, SlotDay, SlotFilter } from "../schema";
import { MAX_CALENDAR_DAYS } from "../vocabulary";

/** Whose times are asked for, on whatever dates. */
export type Search = Omit<SlotFilter, "from" | "to">;

export function queryOf(fields: Record<string, string | null | undefined>): string {
  const given = Object.entries(fields).filter((field): field is [string, string] => !!field[1]);
  return new URLSearchParams(given).toString();
}

export async function fetchDays(filter: SlotFilter): Promise<SlotDay[]> {
  return (await request<Page<SlotDay>>("GET", `/api/v1/slots/days?${queryOf(filter)}`)).items;
}

/** The first date in a range, however long, that has an open slot. */
export async function fetchFirstDay({ from, to, ...search }: SlotFilter): Promise<string | null> {
  for (let first = from; first <= to; first = addDays(first, MAX_CALENDAR_DAYS)) {
    const last = addDays(first, MAX_CALENDAR_DAYS - 1);
    const [day] = await fetchDays({ ...search, from: first, to: last });
    if (day) return day.date;
  }
  return null;
}

export async function fetchSlots(filter: SlotFilter): Promise<Slot[]> {
  const slots: Slot[] = [];
  let cursor: string | null = null;
  do {
    const query = queryOf({ ...filter, cursor, limit: "1000" });
    const page: Page<Slot> = await request("GET", `/api/v1/slots?${query}`);
    slots.push(...page.items);
    cursor = page.next;
  } while (cursor);
  return slots;
}

/** The clock that a visit in this slot goes by: its site's, or else its practitioner's. */
export function zoneOf({ sites, practitioners }: Directory, slot: Omit<Slot, "end">): string {
  const site = sites.find(({ id }) => id === slot.siteId);
  return (site ?? practitioners.find(({ id }) => id === slot.practitionerId))?.timeZone ?? "UTC";
}

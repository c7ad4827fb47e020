import { failureOf, request } from "@/lib/accounts/client/request";
import { emptyRoster } from "@/lib/clinic/roster-edits";
import type { Roster } from "@/lib/clinic/schema";

/** Someone who has no roster yet gets an empty one, in the given zone. */
export async function fetchRoster(id: string, timeZone: string): Promise<Roster> {
  try {
    return await request<Roster>("GET", `/api/v1/practitioners/${id}/roster`);
  } catch (error) {
    if (failureOf(error).code === "notFound") return emptyRoster(timeZone);
    throw error;
  }
}

/** Edits the roster as it now stands, so that a page left open undoes nobody's work. */
export async function editRoster(
  id: string,
  timeZone: string,
  edit: (roster: Roster) => Roster,
): Promise<Roster> {
  const before = await fetchRoster(id, timeZone);
  await request("PUT", `/api/v1/practitioners/${id}/roster`, edit(before));
  return before;
}

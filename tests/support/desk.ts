import { randomUUID } from "node:crypto";
import { db } from "@/lib/platform/db/db";
import { everyDay, newPractice, type PracticeOptions } from "./clinic";

/** A zone in which it is between 12:00 and 13:00, so that today has room whenever a test runs. */
export function zoneAtNoon() {
  const behind = new Date().getUTCHours() - 12;
  return `Etc/GMT${behind < 0 ? "" : "+"}${behind}`;
}

export async function newSite(timeZone = "Europe/Berlin") {
  const id = randomUUID();
  await db().site.create({ data: { id, name: `Site ${id.slice(0, 4)}`, address: "", timeZone } });
  return { id, timeZone };
}

/** A practice with a room of its own at a site, from 09:00 to 17:00. */
export async function newPracticeAt(
  site: { id: string; timeZone: string },
  options: PracticeOptions = {},
  roomName = "Room 1",
) {
  const place = { siteId: site.id, roomId: randomUUID() };
  await db().room.create({ data: { id: place.roomId, siteId: site.id, name: roomName } });
  const roster = { weekly: everyDay("09:00", "17:00", place), ...options.roster };
  return { ...(await newPractice({ zone: site.timeZone, ...options, roster })), ...place };
}

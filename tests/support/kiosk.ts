import { randomUUID } from "node:crypto";
import type { Page } from "@playwright/test";
import { addRoom } from "@/lib/clinic/server/rooms";
import { addSite } from "@/lib/clinic/server/sites";
import { addDevice } from "@/lib/devices/server/manage";
import { pairDevice } from "@/lib/devices/server/pair";
import type { DeviceKind } from "@/lib/platform/access/policy";
import { newAccount } from "./accounts";
import { everyDay, newPractice } from "./clinic";

const newAdmin = async () => (await newAccount({ roles: ["admin"] })).actor;

/** A zone in which it is now between 10:00 and 11:00, so that "later today" exists at any hour. */
export function zoneOfTheMorning() {
  const ahead = ((10 - new Date().getUTCHours() + 35) % 24) - 11;
  return `Etc/GMT${ahead > 0 ? "-" : "+"}${Math.abs(ahead)}`;
}

/** A practice with a site and a room of its own. */
export async function newSitePractice(zone = zoneOfTheMorning()) {
  const admin = await newAdmin();
  const name = `Site ${randomUUID().slice(0, 6)}`;
  const site = (await addSite(admin, { name, address: "1 Test Road", timeZone: zone })).value;
  const room = (await addRoom(admin, { siteId: site.id, name: "Room 4" })).value;
  const roster = { weekly: everyDay("09:00", "17:00", { siteId: site.id, roomId: room.id }) };
  return { ...(await newPractice({ zone, roster, service: { noticeHours: 0 } })), site };
}

export async function newPairing(kind: DeviceKind, siteId: string) {
  return (await addDevice(await newAdmin(), { name: "Test device", kind, siteId })).value;
}

export async function newDevice(kind: DeviceKind, siteId: string) {
  const { id, code } = await newPairing(kind, siteId);
  return { id, kind, siteId, token: (await pairDevice(code, "test")).token };
}

/** Makes a page's browser context a device, without the form, and opens its screen. */
export async function pairKiosk(page: Page, siteId: string, kind: DeviceKind = "kiosk") {
  const { code } = await newPairing(kind, siteId);
  await page.request.post("/api/v1/device/pair", { data: { code } });
  await page.goto("/kiosk");
}

import type { Page } from "@playwright/test";
import { addDevice } from "@/lib/devices/server/manage";
import { pairDevice } from "@/lib/devices/server/pair";
import type { DeviceKind } from "@/lib/platform/access/policy";
import { newAccount } from "./accounts";
import { newPracticeAt, newSite, zoneAtNoon } from "./desk";

const newAdmin = async () => (await newAccount({ roles: ["admin"] })).actor;

/** A practice with a site of its own, where it is now about noon unless a zone is given. */
export async function newSitePractice(zone = zoneAtNoon()) {
  const site = await newSite(zone);
  return { ...(await newPracticeAt(site, { service: { noticeHours: 0 } }, "Room 4")), site };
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

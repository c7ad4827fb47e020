import { DEVICE_KINDS } from "@/lib/platform/access/policy";
import { newAccount } from "@/tests/support/accounts";
import { newDevice, newSitePractice } from "@/tests/support/kiosk";

async function start() {
  const practice = await newSitePractice();
  const visit = await practice.book(await newAccount(), `${practice.day(0)} 16:00`);
  const devices = await Promise.all(DEVICE_KINDS.map((kind) => newDevice(kind, practice.site.id)));
  return { siteId: practice.site.id, visit, devices };
}

let shared: ReturnType<typeof start>;

/** A site with a paired device of each kind, and a visit later today. */
export function theWaitingRoom() {
  return (shared ??= start());
}

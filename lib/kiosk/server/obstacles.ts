import type { Appointment } from "@/lib/booking/schema";
import type { DeviceActor } from "@/lib/platform/access/device";
import { Problem } from "@/lib/platform/http/problem";
import { obstacleTo } from "../rules";
import type { Obstacle } from "../vocabulary";

const DETAILS: Record<Obstacle, string> = {
  otherDay: "That visit is on another day.",
  otherSite: "That visit is at another site.",
  videoVisit: "That visit is by video.",
  cancelledVisit: "That visit was cancelled.",
  seeReception: "Reception has to check that visit in.",
};

export function refuseObstacle(visit: Appointment, { siteId }: DeviceActor, now: number): void {
  const obstacle = obstacleTo(visit, siteId, now);
  if (!obstacle) return;
  const { start, site } = visit;
  const place = { site: site?.name, address: site?.address };
  const facts = { otherDay: { start }, otherSite: { start, ...place } }[obstacle as string];
  throw new Problem(409, obstacle, DETAILS[obstacle], facts);
}

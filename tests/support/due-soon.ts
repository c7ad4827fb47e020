import { instantToWall, MINUTE, toIso } from "@/lib/platform/time/zone";
import type { Client } from "./client";

const hoursWest = new Date().getUTCHours() - 12;

/** Where it is about noon now, far from a change of day. For tests on real clocks. */
export const NOON_ZONE = `Etc/GMT${hoursWest < 0 ? "" : "+"}${hoursWest}`;

/**
 * Adds a medicine with a dose due in a few seconds, through the API.
 * A time of day is a whole minute, but a dose that follows the last one can fall on any second.
 */
export async function addDoseDueSoon(api: Client, path: string, name: string, seconds = 5) {
  const { timeZone } = (await api.get(path)).body;
  const { date: start, time: first } = instantToWall(Date.now() - 45 * MINUTE, timeZone);
  const rules = [{ kind: "afterLast", hours: 0.5, first, quantity: 1 }];
  const medicine = { name, unit: "tablet", schedule: { start, phases: [{ rules }] } };
  const { id } = (await api.post(`${path}/medications`, medicine)).body;

  const series = `${id}_${start.replaceAll("-", "")}T${first.replace(":", "")}-after`;
  const dueAt = Math.ceil(Date.now() / 1000 + seconds) * 1000;
  const taken = { doseId: `${series}-0`, action: "taken", at: toIso(dueAt - 30 * MINUTE) };
  const { status, body } = await api.post(`${path}/dose-events`, taken);
  if (status !== 201) throw new Error(body.detail);
  return { medicationId: id as string, doseId: `${series}-1`, dueAt };
}

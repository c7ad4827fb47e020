import { v5 as nameBasedId } from "uuid";
import { instantFor, localDateAt } from "@/lib/dosing/zones";
import { getPatient } from "@/lib/patients/service";
import type { Actor } from "@/lib/platform/access/actor";
import { addDays } from "@/lib/platform/time/days";
import { toIso } from "@/lib/platform/time/zone";
import { suspendAlarms } from "@/lib/suspensions/service";

/** A made-up hospital stay. It comes before the doses, so that its days have no answers. */
export async function addDemoStay(actor: Actor): Promise<void> {
  const { id, zones } = await getPatient(actor, actor.patientId ?? "");
  const today = localDateAt(zones, Date.now());
  const ago = (days: number, time: string): string =>
    toIso(instantFor(zones, addDays(today, -days), time));
  const stay = { from: ago(17, "10:00"), until: ago(15, "16:00"), reason: "hospital" };
  await suspendAlarms(actor, id, { id: nameBasedId("stay", id), ...stay });
}

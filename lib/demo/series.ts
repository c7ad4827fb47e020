import { actorForEmail } from "@/lib/accounts/server/me";
import { demoEmail } from "@/lib/accounts/vocabulary";
import { bookSeries, previewSeries } from "@/lib/diary/server/series";
import { addDays } from "@/lib/platform/time/days";
import { instantToWall, toIso, wallToInstant } from "@/lib/platform/time/zone";
import { DEMO_PATIENTS } from "./clinic-patients";
import { demoId } from "./clinic-plan";

/** A weekly course of physiotherapy, fitted around the diary. Its id makes a second run a replay. */
export async function addDemoSeries(timeZone: string, now: number = Date.now()): Promise<void> {
  const id = demoId("series/physio");
  const desk = await actorForEmail(demoEmail("receptionist"));
  const visit = {
    patientId: DEMO_PATIENTS.at(-1)!.id,
    serviceId: demoId("service/physio"),
    practitionerId: (await actorForEmail(demoEmail("therapist"))).accountId,
  };
  const date = addDays(instantToWall(now, timeZone).date, 2);
  const plan = { start: toIso(wallToInstant(date, "10:00", timeZone)), everyDays: 7, count: 4 };
  const { items } = await previewSeries(desk, { ...visit, ...plan }, now);
  const starts = items.flatMap(({ start, clash, instead }) => (clash ? (instead ?? []) : start));
  await bookSeries(desk, { ...visit, id, starts, note: "Needs the lift." }, now);
}

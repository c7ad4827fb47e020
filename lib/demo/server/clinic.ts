import { actorForEmail } from "@/lib/accounts/server/me";
import { demoEmail } from "@/lib/accounts/vocabulary";
import { backfillVisits, type KnownVisit } from "@/lib/booking/server/backfill";
import { book } from "@/lib/booking/server/book";
import { findSlots, inOrder } from "@/lib/booking/server/slots";
import { takeStep } from "@/lib/booking/server/steps";
import { lockVisit } from "@/lib/booking/server/write";
import { changeProfile } from "@/lib/clinic/server/practitioners";
import { addRoom } from "@/lib/clinic/server/rooms";
import { putRoster } from "@/lib/clinic/server/rosters";
import { addService } from "@/lib/clinic/server/services";
import { readSetup } from "@/lib/clinic/server/setup";
import { addSite } from "@/lib/clinic/server/sites";
import { addSpecialty } from "@/lib/clinic/server/specialties";
import { createPatient } from "@/lib/patients/service";
import { toDateColumn } from "@/lib/platform/db/dates";
import { db, transaction, type Tx } from "@/lib/platform/db/db";
import { addDays } from "@/lib/platform/time/days";
import { DAY, instantToWall, MINUTE, toIso } from "@/lib/platform/time/zone";
import { storeContact } from "@/lib/registry/server/details";
import { demoDiary, type DiaryPlan } from "../clinic-diary";
import { DEMO_PATIENTS } from "../clinic-patients";
import {
  DEMO_CLINICIANS,
  demoId,
  PROFILES,
  ROOMS,
  rosterOf,
  SERVICES,
  SITES,
  SPECIALTIES,
} from "../clinic-plan";
import { demoDetails } from "../register";

const CONSULTATION = demoId("service/consultation");
const PROFILE = { about: "Made up for this demo.", languages: ["English", "Português"] };

async function setUp(timeZone: string, now: number): Promise<DiaryPlan> {
  const admin = await actorForEmail(demoEmail("admin"));
  const { date: today, time } = instantToWall(now, timeZone);
  for (const site of SITES) await addSite(admin, { ...site, timeZone });
  for (const room of ROOMS) await addRoom(admin, room);
  for (const specialty of SPECIALTIES) await addSpecialty(admin, specialty);
  for (const service of Object.values(SERVICES).flat()) await addService(admin, service);
  const practitionerIds = { doctor: "", nurse: "", therapist: "" };
  for (const who of DEMO_CLINICIANS) {
    const { accountId } = await actorForEmail(demoEmail(who));
    await changeProfile(admin, accountId, { ...PROFILE, ...PROFILES[who] });
    await putRoster(admin, accountId, rosterOf(who, timeZone, time >= "16:00" ? today : null));
    practitionerIds[who] = accountId;
  }
  return { setup: await readSetup(db()), practitionerIds, today, now };
}

/** Those whose time is near arrive as anyone would, and so draw their tickets. */
async function fillWaitingRoom(tx: Tx, visits: KnownVisit[], now: number): Promise<void> {
  const near = visits.filter(({ place }) => place.end > now && place.start < now + 25 * MINUTE);
  for (const { id, place } of near.sort((a, b) => inOrder(a.place, b.place))) {
    const step = async (status: "arrived" | "inConsultation", at: number): Promise<void> => {
      const party = { actor: null, isClinic: true, now: at };
      await takeStep(tx, party, await lockVisit(tx, id), { status });
    };
    await step("arrived", Math.min(place.start, now) - 6 * MINUTE);
    if (place.start <= now) await step("inConsultation", place.start);
  }
}

async function addDiary(plan: DiaryPlan, timeZone: string, ownerId: string): Promise<void> {
  const visits = demoDiary(plan);
  const past = visits.findLast(({ serviceId, status, place }) => {
    return serviceId === CONSULTATION && status === "done" && place.end < plan.now - 12 * DAY;
  });
  if (past) past.patientId = ownerId;
  await transaction(async (tx) => {
    for (const { birthDate, ...person } of DEMO_PATIENTS) {
      const born = toDateColumn(birthDate);
      await createPatient(tx, { ...person, accountId: null, birthDate: born, timeZone });
    }
    for (const details of demoDetails()) await storeContact(tx, details.id, details, new Date());
    await backfillVisits(tx, visits);
    await fillWaitingRoom(tx, visits, plan.now);
  });
}

/** A made-up clinic with a diary, in which the demo's patient has had one visit and has another. */
export async function addDemoClinic(timeZone: string, now: number = Date.now()): Promise<void> {
  const id = demoId("visit/coming");
  if (await db().appointment.count({ where: { id } })) return;
  const plan = await setUp(timeZone, now);
  const patient = await actorForEmail(demoEmail("patient"));
  const patientId = patient.patientId ?? "";
  const hasDiary = await db().patient.count({ where: { id: DEMO_PATIENTS[0]!.id } });
  if (!hasDiary) await addDiary(plan, timeZone, patientId);

  const date = addDays(plan.today, 5);
  const wish = { serviceId: CONSULTATION, practitionerId: plan.practitionerIds.doctor };
  const slots = await findSlots(db(), plan.setup, { ...wish, from: date, to: date }, now);
  const { start } = slots[Math.floor(slots.length / 3)]!;
  await book(patient, { ...wish, id, patientId, start: toIso(start) }, now);
}

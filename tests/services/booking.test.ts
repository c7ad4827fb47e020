import { randomUUID } from "node:crypto";
import { beforeAll, describe, expect, test } from "vitest";
import { cancelVisit, moveVisit } from "@/lib/booking/server/change";
import { getVisit, listVisits } from "@/lib/booking/server/read";
import { resendChangedVisits } from "@/lib/booking/server/resend";
import { listSlotDays, listSlots } from "@/lib/booking/server/slots";
import { getStanding, liftBlock } from "@/lib/booking/server/standing";
import { stepVisit } from "@/lib/booking/server/steps";
import { addDependant, eraseDependant } from "@/lib/circle/server/dependants";
import { createPatient } from "@/lib/patients/service";
import { db, transaction } from "@/lib/platform/db/db";
import { getChanges } from "@/lib/sync/service";
import { newAccount } from "@/tests/support/accounts";
import { link } from "@/tests/support/circle";
import { everyDay, newPractice } from "@/tests/support/clinic";
import { freshDatabase } from "@/tests/support/database";

beforeAll(freshDatabase);

const NOW = Date.parse("2027-01-04T09:00:00Z");
const PAGE = { limit: 1000 };
const refusal = (code: string) => expect.objectContaining({ code });
const newDesk = async () => (await newAccount({ roles: ["receptionist"] })).actor;
const patients = (count: number) => Promise.all(Array.from({ length: count }, () => newAccount()));
const outcomes = async (tries: Promise<unknown>[]) =>
  (await Promise.allSettled(tries)).map((each) => each.reason?.code ?? each.status).sort();

async function newRoom() {
  const site = { id: randomUUID(), name: "Site", address: "", timeZone: "Europe/Berlin" };
  const rooms = { create: { id: randomUUID(), name: "Room 1" } };
  await db().site.create({ data: { ...site, rooms } });
  return { siteId: site.id, roomId: rooms.create.id };
}

describe("pitfalls", () => {
  test("ten patients ask for one slot at once", async () => {
    const practice = await newPractice();
    const tries = (await patients(10)).map((each) => practice.book(each, "2027-04-05 09:00", NOW));
    expect(await outcomes(tries)).toEqual(["fulfilled", ...Array(9).fill("slotTaken")]);
  });

  test("of two requests for one time, the second meets the conflict when it asks", async () => {
    const practice = await newPractice({ service: { booking: "request" } });
    const [first, second] = await patients(2);
    const { id, status } = await practice.book(first, "2027-04-06 10:00", NOW);
    expect(status).toBe("requested");
    await expect(practice.book(second, "2027-04-06 10:00", NOW)).rejects.toEqual(
      refusal("slotTaken"),
    );
    expect((await stepVisit(await newDesk(), id, { status: "booked" }, NOW)).status).toBe("booked");
  });

  test("one query for November in New York crosses the clock change", async () => {
    const weekly = [{ weekday: "mon", from: "09:00", to: "09:30" }];
    const practice = await newPractice({ zone: "America/New_York", roster: { weekly } });
    const patient = await newAccount();
    const query = { ...practice.ids, from: "2027-11-01", to: "2027-11-30", ...PAGE };
    const starts = (await listSlots(patient.actor, query, NOW)).items.map(({ start }) => start);
    expect(starts).toHaveLength(5);
    expect(starts.slice(0, 2).map((start) => new Date(start).toISOString())).toEqual([
      "2027-11-01T13:00:00.000Z",
      "2027-11-08T14:00:00.000Z",
    ]);
    for (const start of starts.slice(0, 2)) {
      expect((await practice.book(patient, "2027-11-01 09:00", NOW, { start })).start).toBe(start);
    }
  });

  test.each([null, 15])("a buffer is neither offered nor accepted, at step %s", async (step) => {
    const practice = await newPractice({ service: { bufferMinutes: 15, stepMinutes: step } });
    const [first, second] = await patients(2);
    await practice.book(first, "2027-05-10 09:00", NOW);
    expect((await practice.starts("2027-05-10", "2027-05-10", NOW))[0]).toBe("2027-05-10 09:45");
    await expect(practice.book(second, "2027-05-10 09:30", NOW)).rejects.toEqual(
      refusal("slotTaken"),
    );
  });

  test("a buffer from just outside the range is seen", async () => {
    const service = { bufferMinutes: 15, stepMinutes: 15 };
    const practice = await newPractice({ service, roster: { weekly: everyDay("00:00", "24:00") } });
    await practice.book(await newAccount(), "2027-05-09 23:30", NOW);
    expect((await practice.starts("2027-05-10", "2027-05-10", NOW))[0]).toBe("2027-05-10 00:15");
  });

  test("notice is checked when the booking arrives", async () => {
    const { book, at } = await newPractice({ service: { noticeHours: 24 } });
    const late = book(await newAccount(), "2027-05-11 09:00", at("2027-05-10 15:00"));
    await expect(late).rejects.toThrow("needs 24 hours' notice");
  });

  test("the last start lets the visit end with the hours", async () => {
    const service = { minutes: 60, stepMinutes: 15 };
    const practice = await newPractice({ service, roster: { weekly: everyDay("09:00", "16:00") } });
    expect((await practice.starts("2027-06-07", "2027-06-07", NOW)).at(-1)).toBe(
      "2027-06-07 15:00",
    );
  });

  test("no slot touches leave that spans days", async () => {
    const { doctor, at, starts } = await newPractice();
    const [start, end] = ["2027-07-12 14:00", "2027-07-16 12:00"].map((wall) => new Date(at(wall)));
    await db().leave.create({ data: { id: randomUUID(), practitionerId: doctor.id, start, end } });
    const open = await starts("2027-07-12", "2027-07-16", NOW);
    expect(open).toHaveLength(20);
    expect(open.slice(9, 11)).toEqual(["2027-07-12 13:30", "2027-07-16 12:00"]);
  });

  test("a parent and a child are two patients with one visit each", async () => {
    const practice = await newPractice();
    const parent = await newAccount({ name: "Parent" });
    const child = { accountId: null, name: "Child", timeZone: "Europe/Berlin" };
    const childId = await transaction((tx) => createPatient(tx, child));
    await link(childId, parent.id, "guardian");
    await practice.book(parent, "2027-03-08 09:00", NOW);
    await practice.book({ ...parent, patientId: childId }, "2027-03-09 09:00", NOW);
    const read = async (id: string) => {
      const { patient, collections } = await getChanges(parent.actor, id, PAGE);
      return [patient.name, ...collections.appointments.put.map(({ start }) => start.slice(0, 10))];
    };
    expect(await read(parent.patientId)).toEqual(["Parent", "2027-03-08"]);
    expect(await read(childId)).toEqual(["Child", "2027-03-09"]);
  });
});

describe("nobody is booked twice", () => {
  test("a room that two doctors share", async () => {
    const roster = { weekly: everyDay("09:00", "10:00", await newRoom()) };
    const practices = [await newPractice({ roster }), await newPractice({ roster })];
    const people = await patients(2);
    const tries = practices.map((each, i) => each.book(people[i], "2027-04-05 09:00", NOW));
    expect(await outcomes(tries)).toEqual(["fulfilled", "slotTaken"]);
    for (const { starts } of practices) {
      expect(await starts("2027-04-05", "2027-04-05", NOW)).toEqual(["2027-04-05 09:30"]);
    }
  });

  test("a patient with two doctors", async () => {
    const patient = await newAccount();
    const practices = [await newPractice(), await newPractice()];
    const tries = practices.map((each) => each.book(patient, "2027-04-05 09:00", NOW));
    expect(await outcomes(tries)).toEqual(["fulfilled", "patientBusy"]);
  });

  test("two visits that each want the other's time both stay", async () => {
    const { book, iso, starts } = await newPractice();
    const [ana, bia] = await patients(2);
    const first = await book(ana, "2027-04-05 09:00", NOW);
    const second = await book(bia, "2027-04-05 09:30", NOW);
    const swap = [
      moveVisit(ana.actor, first.id, { start: second.start }, NOW),
      moveVisit(bia.actor, second.id, { start: first.start }, NOW),
    ];
    expect(await outcomes(swap)).toEqual(["slotTaken", "slotTaken"]);
    expect(await getVisit(ana.actor, first.id)).toEqual(first);
    expect((await starts("2027-04-05", "2027-04-05", NOW))[0]).toBe("2027-04-05 10:00");

    await moveVisit(ana.actor, first.id, { start: iso("2027-04-06 09:00") }, NOW);
    expect((await starts("2027-04-05", "2027-04-05", NOW))[0]).toBe("2027-04-05 09:00");
  });

  test("a booking that is sent twice at once", async () => {
    const [practice, patient, id] = [await newPractice(), await newAccount(), randomUUID()];
    const send = () => practice.book(patient, "2027-04-05 09:00", NOW, { id });
    expect(await outcomes([send(), send()])).toEqual(["fulfilled", "fulfilled"]);
    expect((await listVisits(patient.actor, patient.patientId, PAGE)).items).toHaveLength(1);
  });
});

describe("rules", () => {
  test("a patient cancels up to 24 hours before, and reception later on request", async () => {
    const { book, at } = await newPractice();
    const patient = await newAccount();
    const [first, second] = [
      await book(patient, "2027-04-05 09:00", NOW),
      await book(patient, "2027-04-05 09:30", NOW),
    ];
    const now = at("2027-04-04 09:30");
    await expect(cancelVisit(patient.actor, first.id, {}, now)).rejects.toEqual(refusal("tooLate"));
    expect((await cancelVisit(patient.actor, second.id, {}, now)).status).toBe("cancelled");
    const cancelled = await cancelVisit(await newDesk(), first.id, { onRequest: true }, now);
    expect(cancelled).toMatchObject({ status: "cancelled", isClinicChange: false });
  });

  test("under 72 hours the clinic states why, and the patient may then cancel", async () => {
    const { book, at, iso } = await newPractice();
    const [patient, desk] = [await newAccount(), await newDesk()];
    const { id } = await book(patient, "2027-04-05 09:00", NOW);
    await moveVisit(desk, id, { start: iso("2027-04-05 10:00") }, at("2027-04-02 09:00"));
    const [move, now] = [{ start: iso("2027-04-05 11:00") }, at("2027-04-05 08:00")];
    await expect(moveVisit(desk, id, move, now)).rejects.toEqual(refusal("reasonNeeded"));
    const moved = await moveVisit(desk, id, { ...move, reason: "A burst pipe" }, now);
    expect(moved).toMatchObject({ reason: "A burst pipe", revision: 2 });
    expect((await cancelVisit(patient.actor, id, {}, now)).status).toBe("cancelled");
  });

  test("two no-shows close online booking until reception lifts it", async () => {
    const { book, day, at } = await newPractice();
    const [patient, actor] = [await newAccount(), await newDesk()];
    for (const days of [-3, -2]) {
      const { id } = await book(patient, `${day(days)} 09:00`, at(`${day(-4)} 09:00`));
      await stepVisit(actor, id, { status: "noShow" });
    }
    await expect(book(patient, `${day(5)} 09:00`)).rejects.toEqual(refusal("bookingBlocked"));
    expect((await getStanding(patient.actor, patient.patientId)).noShows).toHaveLength(2);
    expect((await book({ ...patient, actor }, `${day(5)} 09:00`)).source).toBe("desk");
    await liftBlock(actor, patient.patientId);
    expect((await book(patient, `${day(6)} 09:00`)).source).toBe("online");
  });

  test("a cap on open bookings holds in a race", async ({ onTestFinished }) => {
    await db().clinic.updateMany({ data: { maxOpenBookings: 2 } });
    onTestFinished(() => db().clinic.updateMany({ data: { maxOpenBookings: null } }));
    const [{ book }, patient] = [await newPractice(), await newAccount()];
    const tries = ["09", "10", "11"].map((hour) => book(patient, `2027-04-05 ${hour}:00`, NOW));
    expect(await outcomes(tries)).toEqual(["fulfilled", "fulfilled", "tooManyBookings"]);
  });

  test("only staff book off the roster", async () => {
    const [{ book }, patient, actor] = [await newPractice(), await newAccount(), await newDesk()];
    const evening = (who, more) => book(who, "2027-04-05 19:10", NOW, more);
    await expect(evening({ ...patient, actor }, {})).rejects.toEqual(refusal("notOffered"));
    await expect(evening(patient, { offRoster: true })).rejects.toEqual(refusal("forbidden"));
    expect((await evening({ ...patient, actor }, { offRoster: true })).isOffRoster).toBe(true);
  });
});

test("a visit goes through its day, and each step can be taken back", async () => {
  const roster = { weekly: everyDay("09:00", "17:00", await newRoom()) };
  const [{ book, at }, desk] = [await newPractice({ roster }), await newDesk()];
  const [ana, bia] = await patients(2);
  const { id } = await book(ana, "2027-04-05 09:00", NOW);
  const step = (status, time: string) => stepVisit(desk, id, { status }, at(`2027-04-05 ${time}`));
  await expect(step("noShow", "08:59")).rejects.toEqual(refusal("notBegun"));
  await expect(step("done", "09:00")).rejects.toEqual(refusal("wrongStatus"));
  expect((await step("arrived", "08:50")).ticket).toBe("A1");
  await step("inConsultation", "09:05");
  expect(await step("done", "09:20")).toMatchObject({
    arrivedAt: "2027-04-05T06:50:00.000Z",
    calledAt: "2027-04-05T07:05:00.000Z",
    endedAt: "2027-04-05T07:20:00.000Z",
  });
  for (const status of ["inConsultation", "arrived"]) await step(status, "09:21");
  expect(await step("booked", "09:21")).toMatchObject({ arrivedAt: null, calledAt: null });

  await step("noShow", "09:22");
  await book({ ...bia, actor: desk }, "2027-04-05 09:25", NOW, { offRoster: true });
  await expect(step("arrived", "09:30")).rejects.toEqual(refusal("slotTaken"));
});

test("pages of slots join up across rosters in far zones", async () => {
  const east = await newPractice({ zone: "Pacific/Kiritimati" });
  const { serviceId } = east.ids;
  await newPractice({ zone: "Pacific/Pago_Pago", roster: { serviceIds: [serviceId] } });
  const filter = { serviceId, from: "2027-03-01", to: "2027-03-30" };
  const list = (more) => listSlots(east.admin, { ...filter, ...more }, NOW);
  const paged = [];
  for (
    let page = await list({ limit: 89 });
    ;
    page = await list({ limit: 89, cursor: page.next })
  ) {
    paged.push(...page.items);
    if (!page.next) break;
  }
  expect(paged).toHaveLength(2 * 30 * 16);
  expect(paged).toEqual((await list(PAGE)).items);
  const days = (await listSlotDays(east.admin, filter, NOW)).items;
  expect(days.map(({ count }) => count)).toEqual(Array(30).fill(32));
});

test("new preparation notes reach a device that has the visit, once", async () => {
  const [{ book, service }, patient] = [await newPractice(), await newAccount()];
  await book(patient, "2027-04-05 09:00", NOW);
  const { cursor } = await getChanges(patient.actor, patient.patientId, PAGE);
  await db().service.update({ where: { id: service.id }, data: { preparation: "Come fasting" } });
  await resendChangedVisits(NOW);
  await resendChangedVisits(NOW);
  const { collections } = await getChanges(patient.actor, patient.patientId, { ...PAGE, cursor });
  expect(collections.appointments.put).toMatchObject([
    { service: { preparation: "Come fasting" }, revision: 1 },
  ]);
});

test("a dependant's record is not erased from under a coming visit", async () => {
  const [{ book, day }, parent] = [await newPractice(), await newAccount()];
  const child = { name: "Child", timeZone: "Europe/Berlin" };
  const patientId = (await addDependant(parent.actor, child)).value.id;
  const { id } = await book({ ...parent, patientId }, `${day(5)} 09:00`);
  await expect(eraseDependant(parent.actor, patientId)).rejects.toEqual(refusal("hasVisits"));
  await cancelVisit(parent.actor, id, {});
  await eraseDependant(parent.actor, patientId);
  expect(await db().patient.count({ where: { id: patientId } })).toBe(0);
});

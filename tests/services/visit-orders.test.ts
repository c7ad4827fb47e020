import { randomUUID } from "node:crypto";
import { beforeAll, describe, expect, test } from "vitest";
import { listBestSlots } from "@/lib/booking/server/best";
import { cancelVisit, moveVisit } from "@/lib/booking/server/change";
import { stepVisit } from "@/lib/booking/server/steps";
import { listHistory } from "@/lib/history/server/read";
import { db } from "@/lib/platform/db/db";
import { getChanges } from "@/lib/sync/service";
import { tellDueRecalls } from "@/lib/visit-orders/server/notices";
import { endOrder, listOrders, orderVisit } from "@/lib/visit-orders/server/orders";
import { MAX_OPEN_ORDERS } from "@/lib/visit-orders/vocabulary";
import { newAccount } from "@/tests/support/accounts";
import { newPractice } from "@/tests/support/clinic";
import { freshDatabase } from "@/tests/support/database";

beforeAll(freshDatabase);

const NOW = Date.parse("2027-01-04T09:00:00Z");
const PAGE = { limit: 1000 };
const refusal = (code: string) => expect.objectContaining({ code });

async function newCase(service = {}) {
  const practice = await newPractice({ service });
  const patient = await newAccount({ zone: "America/Sao_Paulo" });
  const { actor, patientId } = patient;
  const doctor = practice.doctor.actor;
  const orders = async (reader = actor) => (await listOrders(reader, patientId, PAGE)).items;
  const step = (visit, status) => stepVisit(doctor, visit.id, { status }, Date.parse(visit.end));
  const book = (wall: string) => practice.book(patient, wall, NOW);
  return {
    ...{ practice, actor, patientId, doctor, orders, step, book },
    states: async () => (await orders()).map(({ state }) => state),
    async order(more = {}) {
      const input = { kind: "order", serviceId: practice.service.id, ...more };
      return (await orderVisit(doctor, patientId, input, NOW)).value;
    },
    async attend(wall: string) {
      const visit = await book(wall);
      for (const status of ["arrived", "inConsultation", "done"]) await step(visit, status);
      return visit;
    },
    told: (kind) => db().notification.count({ where: { patientId, kind } }),
  };
}

describe("orders", () => {
  test("one is told and synced once, and its note is sealed and kept from reception", async () => {
    const { order, orders, told, actor, patientId } = await newCase();
    const input = { id: randomUUID(), note: "Check the murmur" };
    await order(input);
    await order(input);
    expect(await told("visitOrdered")).toBe(1);
    expect(await orders()).toMatchObject([{ state: "open", orderedBy: "Dr Test", ...input }]);
    expect(JSON.stringify(await getChanges(actor, patientId, PAGE))).toContain(input.note);
    expect(JSON.stringify(await db().visitOrder.findMany())).not.toContain("murmur");
    const desk = await newAccount({ roles: ["receptionist"] });
    expect(await orders(desk.actor)).toMatchObject([{ id: input.id, note: null }]);
  });

  test("a booking meets one order, and a cancellation or a no-show opens it again", async () => {
    const { order, states, book, step, actor } = await newCase();
    await order();
    await order();
    const first = await book("2027-02-01 09:00");
    expect(await states()).toEqual(["open", "booked"]);
    const second = await book("2027-02-02 09:00");
    await book("2027-02-03 09:00");
    await cancelVisit(actor, first.id, {}, NOW);
    expect(await states()).toEqual(["booked", "booked"]);
    await step(second, "noShow");
    expect(await states()).toEqual(["open", "booked"]);
  });

  test("a visit that was booked before the order does not meet it", async () => {
    const { practice, order, actor, patientId } = await newCase();
    await practice.book({ actor, patientId }, "2027-02-01 09:00", NOW - 1);
    expect((await order()).state).toBe("open");
  });

  test("it lets the patient book and move one visit that only staff book", async () => {
    const { practice, order, book, actor } = await newCase({ booking: "staffOnly" });
    await expect(book("2027-02-01 09:00")).rejects.toEqual(refusal("notBookable"));
    await order();
    const tries = await Promise.allSettled([book("2027-02-01 09:00"), book("2027-02-02 09:00")]);
    expect(tries.map((each) => each.reason?.code).sort()).toEqual(["notBookable", undefined]);
    const { id } = tries.find((each) => each.value).value;
    const start = practice.iso("2027-02-03 09:00");
    expect(await moveVisit(actor, id, { start }, NOW)).toMatchObject({ start, status: "booked" });
  });

  test("an ordered visit needs no approval", async () => {
    const { order, book } = await newCase({ booking: "request" });
    await order();
    expect((await book("2027-02-01 09:00")).status).toBe("booked");
    expect((await book("2027-02-02 09:00")).status).toBe("requested");
  });

  test("a patient can take back their own dismissal, and not the clinic's withdrawal", async () => {
    const { order, told, actor, doctor, patientId } = await newCase();
    const { id } = await order();
    expect((await endOrder(actor, patientId, id, true)).state).toBe("dismissed");
    expect((await endOrder(actor, patientId, id, false)).state).toBe("open");
    expect((await endOrder(doctor, patientId, id, true)).state).toBe("withdrawn");
    expect(await told("visitOrdered")).toBe(0);
    await expect(endOrder(actor, patientId, id, false)).rejects.toEqual(refusal("orderWithdrawn"));
  });

  test("bad input is refused by its cause", async () => {
    const { order } = await newCase();
    await expect(order({ serviceId: randomUUID() })).rejects.toThrow(/serviceId/);
    await expect(order({ practitionerId: randomUUID() })).rejects.toThrow(/practitionerId/);
    for (const dueOn of ["2027-01-03", "2037-01-05"]) {
      await expect(order({ dueOn })).rejects.toEqual(refusal("dueOutOfRange"));
    }
    for (let count = 0; count < MAX_OPEN_ORDERS; count++) await order();
    await expect(order()).rejects.toEqual(refusal("tooManyOrders"));
  });
});

describe("recalls", () => {
  test("a done visit sets one, which is told once, at 09:00 on the patient's clock", async () => {
    const { attend, orders, told } = await newCase({ recallMonths: 6 });
    await attend("2027-03-31 09:00");
    expect(await orders()).toMatchObject([{ dueOn: "2027-09-30", isAutomatic: true }]);
    const due = Date.parse("2027-09-30T09:00:00-03:00");
    await tellDueRecalls(due - 1);
    expect(await told("recallDue")).toBe(0);
    await Promise.all([tellDueRecalls(due), tellDueRecalls(due)]);
    expect(await told("recallDue")).toBe(1);
  });

  test("taking back 'done' withdraws it, and a later visit's recall replaces it", async () => {
    const { attend, step, states } = await newCase({ recallMonths: 6 });
    const visit = await attend("2027-02-01 09:00");
    await step(visit, "inConsultation");
    expect(await states()).toEqual(["withdrawn"]);
    await step(visit, "done");
    expect(await states()).toEqual(["open"]);
    await attend("2027-02-08 09:00");
    expect(await states()).toEqual(["open", "withdrawn"]);
  });

  test("only a visit past half-way meets it, and then it is told only if that falls through", async () => {
    const { order, book, states, told, actor } = await newCase();
    await order({ kind: "recall", dueOn: "2027-07-04" });
    await book("2027-03-01 09:00");
    expect(await states()).toEqual(["open"]);
    const visit = await book("2027-07-20 09:00");
    const later = Date.parse("2027-07-10");
    await tellDueRecalls(later);
    expect([await states(), await told("recallDue")]).toEqual([["booked"], 0]);
    await cancelVisit(actor, visit.id, {}, later);
    await tellDueRecalls(later);
    expect([await states(), await told("recallDue")]).toEqual([["open"], 1]);
  });

  test("a clinician's date comes before the service's", async () => {
    const { order, attend, orders } = await newCase({ recallMonths: 12 });
    await order({ kind: "recall", dueOn: "2027-07-04" });
    await attend("2027-01-05 09:00");
    expect(await orders()).toMatchObject([{ dueOn: "2027-07-04", state: "open" }]);
  });
});

test("the best times follow earlier visits, keep to the wishes and avoid other visits", async () => {
  const { practice, attend, actor, patientId } = await newCase();
  await attend("2027-01-07 15:00");
  await attend("2027-01-14 15:00");
  await (await newPractice()).book({ actor, patientId }, "2027-02-04 14:00", NOW);
  const query = { serviceId: practice.service.id, weekdays: "mon,thu" };
  const { items } = await listBestSlots(actor, patientId, query, practice.at("2027-02-01 08:00"));
  expect(items.map(({ start }) => start)).toEqual(
    ["2027-02-04 14:30", "2027-02-01 14:00", "2027-02-11 14:00"].map(practice.iso),
  );
  expect(items[0].reasons).toEqual(["suits", "sameDoctor", "usualTime", "usualDay"]);
});

test("a visit's changes stand in the record's history", async () => {
  const { practice, book, actor, doctor, patientId } = await newCase({ booking: "request" });
  const { id, start: before } = await book("2027-02-01 09:00");
  const after = practice.iso("2027-02-02 10:00");
  await moveVisit(actor, id, { start: after }, NOW);
  await stepVisit(doctor, id, { status: "booked" }, NOW);
  await cancelVisit(doctor, id, { reason: "The doctor is ill" }, NOW);
  const { items } = await listHistory(actor, patientId, PAGE);
  expect(items).toMatchObject([
    { verb: "cancelled", label: "Check-up", why: "The doctor is ill", by: { name: "Dr Test" } },
    { verb: "approved" },
    { verb: "moved", fields: [{ name: "at", before, after }] },
    { verb: "requested", by: { id: actor.accountId } },
  ]);
});

import { randomUUID } from "node:crypto";
import { beforeAll, describe, expect, test, vi } from "vitest";
import { cancelVisit } from "@/lib/booking/server/change";
import { stepVisit } from "@/lib/booking/server/steps";
import { setAttended } from "@/lib/diary/server/attendance";
import { readBacklog } from "@/lib/diary/server/backlog";
import { readDesk } from "@/lib/diary/server/desk";
import { readDiary } from "@/lib/diary/server/diary";
import { restoreVisit } from "@/lib/diary/server/restore";
import { bookSeries, cancelSeries, previewSeries } from "@/lib/diary/server/series";
import { readDeskVisit } from "@/lib/diary/server/visit";
import { admitWalkIn, listOpenings } from "@/lib/diary/server/walk-ins";
import { db, pool, transaction } from "@/lib/platform/db/db";
import { announce } from "@/lib/platform/live/announce";
import { EVENT_STREAM, eventResponse, stillHolds } from "@/lib/platform/live/events";
import { endStreams } from "@/lib/platform/live/streams";
import { orderVisit } from "@/lib/visit-orders/server/orders";
import { newAccount } from "@/tests/support/accounts";
import { everyDay } from "@/tests/support/clinic";
import { freshDatabase } from "@/tests/support/database";
import { newPracticeAt, newSite } from "@/tests/support/desk";
import { bookAndWait } from "@/tests/support/waitlist";

beforeAll(freshDatabase);

const NOW = Date.parse("2027-01-04T09:00:00Z");
const refusal = (code: string, extra = {}) =>
  expect.objectContaining({ code, extra: expect.objectContaining(extra) });
const idsOf = (items: { id: string }[]) => items.map(({ id }) => id);

async function newDesk(options = {}) {
  const site = await newSite();
  const practice = await newPracticeAt(site, options);
  const { actor: desk } = await newAccount({ roles: ["receptionist"] });
  const [ann, bob] = [await newAccount({ name: "Ann" }), await newAccount({ name: "Bob" })];
  return { ...practice, site, desk, ann, bob };
}

describe("the diary", () => {
  test("shows one site's hours, leave and visits, and no note", async () => {
    const { desk, siteId, book, ann, bob, doctor, at } = await newDesk();
    await (await newPracticeAt(await newSite())).book(bob, "2027-02-01 12:00", NOW);
    const kept = await book(ann, "2027-02-01 09:00", NOW, { note: "Wheelchair" });
    await cancelVisit(bob.actor, (await book(bob, "2027-02-01 10:00", NOW)).id, {}, NOW);
    const [start, end] = [new Date(at("2027-02-01 15:00")), new Date(at("2027-02-09 00:00"))];
    await db().leave.create({ data: { id: randomUUID(), practitionerId: doctor.id, start, end } });

    const diary = await readDiary(desk, { siteId, from: "2027-02-01", days: 1 });
    expect(diary.visits).toMatchObject([{ id: kept.id, patientName: "Ann", hasNote: true }]);
    expect(diary.hours).toMatchObject([{ start: "2027-02-01T08:00:00.000Z", siteId }]);
    expect(diary.leaves).toMatchObject([{ end: "2027-02-01T23:00:00.000Z" }]);
    expect(JSON.stringify(diary)).not.toContain("Wheelchair");
    expect((await readDeskVisit(desk, kept.id)).note).toBe("Wheelchair");
  });

  test("says whom no notice reaches", async () => {
    const { desk, siteId, book, ann, bob } = await newDesk();
    await book(ann, "2027-02-01 09:00", NOW);
    const { id } = await book(bob, "2027-02-01 10:00", NOW);
    await db().patient.update({ where: { id: bob.patientId }, data: { accountId: null } });

    const { visits } = await readDiary(desk, { siteId, from: "2027-02-01", days: 1 });
    expect(visits.map(({ hasApp }) => hasApp)).toEqual([true, false]);
    expect((await readDeskVisit(desk, id)).hasApp).toBe(false);
  });

  test("is audited once for each patient and reader, however often it refreshes", async () => {
    const { desk, doctor, siteId, book, ann, bob } = await newDesk();
    const query = { siteId, from: "2027-02-01", days: 7 };
    await book(ann, "2027-02-01 09:00", NOW);
    await book(ann, "2027-02-02 09:00", NOW);
    for (let round = 0; round < 3; round++) await readDiary(desk, query);
    await book(bob, "2027-02-03 09:00", NOW);
    await readDiary(desk, query);
    await readDiary(doctor.actor, query);

    for (const { accountId } of [desk, doctor.actor]) {
      const rows = await db().auditEntry.findMany({ where: { accountId, action: "diary:read" } });
      expect(rows.map((row) => row.patientId).sort()).toEqual(
        [ann.patientId, bob.patientId].sort(),
      );
    }
  });

  test("Friday's desk has its queue, its delay, and Monday's unconfirmed visits", async () => {
    const { desk, siteId, roomId, doctor, at, book, ann, bob } = await newDesk();
    await db().shift.deleteMany({ where: { roomId, weekday: { in: ["sat", "sun"] } } });
    const first = await book(ann, "2027-01-08 09:00", NOW);
    const second = await book(bob, "2027-01-08 09:30", NOW);
    const monday = await book(ann, "2027-01-11 09:00", NOW);
    await book(bob, "2027-01-11 10:00", at("2027-01-08 08:00"));
    await book(bob, "2027-01-12 09:00", NOW);
    for (const { id } of [first, second]) {
      await stepVisit(desk, id, { status: "arrived" }, at("2027-01-08 08:55"));
    }
    await stepVisit(desk, first.id, { status: "inConsultation" }, at("2027-01-08 09:20"));

    const { waiting, delays, calls } = await readDesk(desk, { siteId }, at("2027-01-08 09:25"));
    expect(waiting).toMatchObject([{ id: second.id, ticket: "A2" }]);
    expect(delays).toEqual([{ practitionerId: doctor.id, minutes: 20 }]);
    expect(idsOf(calls.items)).toEqual([monday.id]);
  });

  test("a visit that was left open is closed with no made-up wait, and can be opened again", async () => {
    const { desk, at, book, ann } = await newDesk();
    const { id, end } = await book(ann, "2027-01-05 09:00", NOW);
    const unfinished = async (wall: string) =>
      idsOf((await readBacklog(desk, at(wall))).unfinished.items);
    await expect(setAttended(desk, id, true, NOW)).rejects.toEqual(refusal("notBegun"));
    expect(await unfinished("2027-01-05 10:00")).not.toContain(id);
    expect(await unfinished("2027-01-06 08:00")).toContain(id);

    const done = await setAttended(desk, id, true, at("2027-01-06 08:00"));
    expect(done).toMatchObject({ status: "done", arrivedAt: null, calledAt: null, ticket: null });
    expect(Date.parse(done.endedAt!)).toBe(Date.parse(end));
    expect(await unfinished("2027-01-06 08:00")).not.toContain(id);
    expect(await setAttended(desk, id, false)).toMatchObject({ status: "booked", endedAt: null });
  });

  test("orders and due recalls come to the desk for those with no app, until booked", async () => {
    const { desk, doctor, service, at, book, ann, bob } = await newDesk();
    const order = async ({ patientId }, more) =>
      (await orderVisit(doctor.actor, patientId, { serviceId: service.id, ...more }, NOW)).value;
    const listed = async (date: string) => (await readBacklog(desk, at(`${date} 12:00`))).orders;
    await book(ann, "2027-01-05 09:00", NOW - 1);
    const { id } = await book(bob, "2027-01-05 10:00", NOW - 1);
    await db().patient.update({ where: { id: bob.patientId }, data: { accountId: null } });
    await order(ann, { kind: "order" });
    const ordered = await order(bob, { kind: "order", note: "Check the murmur" });
    const recall = await order(bob, { kind: "recall", dueOn: "2027-07-01" });

    expect(await listed("2027-01-05")).toMatchObject({ count: 1, items: [{ id: ordered.id }] });
    expect(JSON.stringify(await listed("2027-01-05"))).not.toContain("murmur");
    expect(idsOf((await listed("2027-07-01")).items)).toEqual([recall.id]);
    expect((await listed("2027-08-01")).count).toBe(0);
    await db().visitOrder.update({ where: { id: ordered.id }, data: { appointmentId: id } });
    expect((await listed("2027-01-05")).count).toBe(0);
  });

  test("a cancellation is taken back from the waiting list's hold, but not from a new visit", async () => {
    const practice = await newDesk();
    const { desk, siteId, day, book, ann, bob } = practice;
    const read = () => readDiary(desk, { siteId, from: day(5), days: 1 });
    const { id, checkInCode } = await book(ann, `${day(5)} 09:00`);
    await bookAndWait(practice, bob, `${day(20)} 09:00`);
    await cancelVisit(desk, id, {});
    expect(await read()).toMatchObject({ visits: [], holds: [{ siteId, heldUntil: null }] });
    expect(await restoreVisit(desk, id)).toMatchObject({ status: "booked", checkInCode });
    expect(await read()).toMatchObject({ visits: [{ id }], holds: [] });

    const late = await book(ann, `${day(25)} 09:00`);
    await cancelVisit(desk, late.id, {});
    await book(await newAccount(), `${day(25)} 09:00`);
    await expect(restoreVisit(desk, late.id)).rejects.toEqual(refusal("slotTaken"));
  });
});

describe("walk-ins", () => {
  test("two desks at once get the first two gaps, with tickets; a replay changes nothing", async () => {
    const { desk, ids, siteId, at, iso, book, ann, bob } = await newDesk();
    await book(await newAccount(), "2027-01-05 10:30", NOW);
    const now = at("2027-01-05 10:02");
    const walkIns = [ann, bob].map(({ patientId }) => ({
      id: randomUUID(),
      ...ids,
      siteId,
      patientId,
    }));
    const made = await Promise.all(walkIns.map((each) => admitWalkIn(desk, each, now)));

    const visits = made.map(({ value }) => value).sort((a, b) => a.start.localeCompare(b.start));
    expect(visits).toMatchObject([
      { start: iso("2027-01-05 11:00"), status: "arrived", source: "walkIn", ticket: "A1" },
      { start: iso("2027-01-05 11:30"), ticket: "A2" },
    ]);
    expect(await admitWalkIn(desk, walkIns[0], now)).toEqual({ ...made[0], isNew: false });
  });

  test("take a no-show's time, then overtime, and are refused after that", async () => {
    const { desk, ids, siteId, at, book, ann, bob } = await newDesk();
    const openings = async (time: string) =>
      (await listOpenings(desk, { ...ids, siteId }, at(`2027-01-05 ${time}`))).items;
    const { id } = await book(ann, "2027-01-05 16:30", NOW);
    expect(await openings("16:30")).toMatchObject([
      { start: "2027-01-05T16:00:00.000Z", isOvertime: true },
    ]);
    await stepVisit(desk, id, { status: "noShow" }, at("2027-01-05 16:30"));
    expect(await openings("16:30")).toMatchObject([
      { start: "2027-01-05T15:30:00.000Z", isOvertime: false },
    ]);
    const late = admitWalkIn(desk, { ...ids, patientId: bob.patientId }, at("2027-01-05 18:01"));
    await expect(late).rejects.toEqual(refusal("noGap"));
  });
});

describe("a series", () => {
  test("keeps its time of day through a clock change, and names each clash", async () => {
    const exceptions = [{ date: "2027-04-12", from: "14:00", to: "16:00" }];
    const { desk, ids, doctor, at, iso, book, ann, bob } = await newDesk({
      roster: { exceptions },
    });
    const later = Date.parse("2027-03-15");
    await book(bob, "2027-03-29 09:00", later);
    await (await newPracticeAt(await newSite())).book(ann, "2027-04-05 09:00", later);
    const [start, end] = [new Date(at("2027-04-19 00:00")), new Date(at("2027-04-20 00:00"))];
    await db().leave.create({ data: { id: randomUUID(), practitionerId: doctor.id, start, end } });

    const plan = { ...ids, patientId: ann.patientId, everyDays: 7, count: 5 };
    const { items } = await previewSeries(desk, { ...plan, start: iso("2027-03-22 09:00") }, later);
    expect(items.map(Object.values)).toEqual([
      ["2027-03-22T09:00:00+01:00", null, null],
      ["2027-03-29T09:00:00+02:00", "slotTaken", "2027-03-29T09:30:00+02:00"],
      ["2027-04-05T09:00:00+02:00", "patientBusy", "2027-04-05T09:30:00+02:00"],
      ["2027-04-12T09:00:00+02:00", "notWorking", "2027-04-12T14:00:00+02:00"],
      ["2027-04-19T09:00:00+02:00", "onLeave", null],
    ]);
  });

  test("is booked whole or not at all, once, and its rest can be cancelled", async () => {
    const { desk, ids, iso, book, ann, bob } = await newDesk();
    const starts = ["05", "06", "13", "20"].map((day) => iso(`2027-01-${day} 09:00`));
    const series = { id: randomUUID(), ...ids, patientId: ann.patientId, starts };
    const { id: inTheWay } = await book(bob, "2027-01-13 09:00", NOW);
    await expect(bookSeries(desk, series, NOW)).rejects.toEqual(
      refusal("slotTaken", { start: starts[2] }),
    );
    expect(await db().appointment.count({ where: { patientId: ann.patientId } })).toBe(0);

    await cancelVisit(bob.actor, inTheWay, {}, NOW);
    const { visits } = (await bookSeries(desk, series, NOW)).value;
    expect(await bookSeries(desk, series, NOW)).toMatchObject({ isNew: false, value: { visits } });
    expect(idsOf((await readDeskVisit(desk, visits[1].id)).series)).toEqual(idsOf(visits));

    const cancel = (why: object) => cancelSeries(desk, series.id, { from: starts[1], ...why }, NOW);
    await expect(cancel({})).rejects.toEqual(refusal("reasonNeeded"));
    expect(await db().reservation.count({ where: { patientId: ann.patientId } })).toBe(4);
    const statuses = (await cancel({ reason: "Away" })).visits.map(({ status }) => status);
    expect(statuses).toEqual(["booked", "cancelled", "cancelled", "cancelled"]);
  });

  test("is refused past two years, with a time twice, and for the desk's own record", async () => {
    const { desk, ids, iso, ann } = await newDesk({
      roster: { weekly: everyDay("09:00", "10:00") },
    });
    const start = iso("2027-01-05 09:00");
    const send = (actor, patientId: string, starts: string[]) =>
      bookSeries(actor, { ...ids, patientId, starts }, NOW);
    const far = iso("2029-02-01 09:00");
    await expect(send(desk, ann.patientId, [start, far])).rejects.toEqual(refusal("seriesTooLong"));
    await expect(send(desk, ann.patientId, [start, start])).rejects.toEqual(refusal("invalid"));
    const own = await newAccount({ roles: ["receptionist", "patient"] });
    await expect(send(own.actor, own.patientId, [start])).rejects.toEqual(refusal("ownRecord"));
  });
});

describe("live events", () => {
  async function follow() {
    const account = await newAccount({ roles: ["receptionist"] });
    const headers = { accept: EVENT_STREAM, authorization: `Bearer ${account.token}` };
    const request = new Request("http://localhost/", { headers });
    const reader = eventResponse(
      request,
      "diary",
      stillHolds(request, "diary:read"),
    ).body!.getReader();
    const next = async () => {
      const { value } = await reader.read();
      return value && new TextDecoder().decode(value);
    };
    const untilEnd = async () => {
      while (await next());
      return "ended";
    };
    expect(await next()).toContain("data: changed");
    return { account, next, untilEnd, leave: () => reader.cancel() };
  }

  test("a NOTIFY from any process is passed on, with no data in it", async () => {
    const { next, leave } = await follow();
    await db().$executeRaw`SELECT pg_notify('careloop_live', 'diary')`;
    expect(await next()).toBe("retry: 2000\ndata: changed\n\n");
    await leave();
  });

  test("a burst of commits costs two NOTIFYs, and a rollback none", async () => {
    await vi.waitFor(() => expect(globalThis.careloopQuiet.size).toBe(0), 5000);
    const query = vi.spyOn(pool(), "query");
    const sent = () => query.mock.calls.filter(([sql]) => String(sql).includes("pg_notify")).length;
    const undone = transaction(async (tx) => {
      announce(tx, "diary");
      throw new Error("undone");
    });
    await expect(undone).rejects.toThrow("undone");
    expect(sent()).toBe(0);
    await transaction(async (tx) => {
      for (let count = 0; count < 100; count++) announce(tx, "diary");
      expect(sent()).toBe(0);
    });
    await vi.waitFor(() => expect(globalThis.careloopQuiet.size).toBe(0), 5000);
    expect(sent()).toBe(2);
    query.mockRestore();
  });

  test("a stream ends with its sign-in, with its connection to Postgres, and with the server", async () => {
    const signedOut = await follow();
    await db().apiToken.deleteMany({ where: { accountId: signedOut.account.id } });
    announce(db(), "diary");
    expect(await signedOut.untilEnd()).toBe("ended");

    const cutOff = await follow();
    await db().$executeRaw`
      SELECT pg_terminate_backend(pid) FROM pg_stat_activity
      WHERE datname = current_database() AND query = 'LISTEN careloop_live'`;
    expect(await cutOff.untilEnd()).toBe("ended");

    const open = await follow();
    endStreams();
    expect(await open.untilEnd()).toBe("ended");
  });
});

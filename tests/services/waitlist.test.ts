import { beforeAll, describe, expect, test } from "vitest";
import { cancelVisit, moveVisit } from "@/lib/booking/server/change";
import { getVisit } from "@/lib/booking/server/read";
import { stepVisit } from "@/lib/booking/server/steps";
import { termsSchema } from "@/lib/booking/waitlist/schema";
import { acceptOffer, declineOffer } from "@/lib/booking/waitlist/server/answer";
import { readWaitingList, releaseHold } from "@/lib/booking/waitlist/server/desk";
import { getEntry, joinList, leaveList } from "@/lib/booking/waitlist/server/entries";
import { passOnHolds } from "@/lib/booking/waitlist/server/pass-on";
import { newRosterSchema } from "@/lib/clinic/schema";
import { putRoster } from "@/lib/clinic/server/rosters";
import { setQuietHours } from "@/lib/notifications/server/quiet-hours";
import { readNumbers } from "@/lib/numbers/server/read";
import { db } from "@/lib/platform/db/db";
import { MINUTE } from "@/lib/platform/time/zone";
import { newAccount } from "@/tests/support/accounts";
import { everyDay, newPractice, type Practice } from "@/tests/support/clinic";
import { freshDatabase } from "@/tests/support/database";
import { bookAndWait } from "@/tests/support/waitlist";

beforeAll(freshDatabase);

const zone = "Europe/Berlin";
/** Monday, 10:00 in Berlin. */
const NOW = Date.parse("2027-01-04T09:00:00Z");
const LAPSED = NOW + 30 * MINUTE;
const SLOT = "2027-01-07 10:00";
const ANY = termsSchema.parse({});
const refusal = (code: string) => expect.objectContaining({ code });
const newDesk = async () => (await newAccount({ roles: ["receptionist"] })).actor;

let joined = 0;
async function waiter(practice: Practice, wall: string, terms = {}) {
  const account = await newAccount({ zone });
  const { id } = await bookAndWait(practice, account, wall, terms, NOW - 100_000 + joined++);
  return {
    ...account,
    id,
    offer: async () => (await getEntry(account.actor, id)).offer,
    start: async () => (await getVisit(account.actor, id)).start,
    notices: () =>
      db().notification.findMany({ where: { accountId: account.id, kind: "slotOffered" } }),
  };
}

async function free(practice: Practice, wall = SLOT, now = NOW) {
  const account = await newAccount();
  await cancelVisit(account.actor, (await practice.book(account, wall, now)).id, {}, now);
}

async function isOpen(practice: Practice, wall = SLOT) {
  return (await practice.starts(wall.slice(0, 10), undefined, NOW)).includes(wall);
}

async function offered(options = {}) {
  const practice = await newPractice(options);
  const first = await waiter(practice, "2027-01-20 09:00");
  const second = await waiter(practice, "2027-01-25 09:00");
  await free(practice);
  await passOnHolds(NOW);
  return { practice, first, second, offer: (await first.offer())! };
}

function changeRoster(practice: Practice, doctorId: string, more: object) {
  const roster = { timeZone: zone, serviceIds: [practice.service.id], ...more };
  return putRoster(practice.admin, doctorId, newRosterSchema.parse(roster));
}

describe("a freed slot", () => {
  test("is held at once, offered in order, passed on, and at last released", async () => {
    const practice = await newPractice();
    const first = await waiter(practice, "2027-01-25 09:00");
    const second = await waiter(practice, "2027-01-20 09:00");
    await joinList(first.actor, first.id, { ...ANY, noticeHours: 24 }, NOW);
    await free(practice);
    await expect(practice.book(await newAccount(), SLOT, NOW)).rejects.toEqual(
      refusal("slotTaken"),
    );

    await Promise.all([passOnHolds(NOW), passOnHolds(NOW)]);
    const offer = (await first.offer())!;
    expect(offer).toMatchObject({ start: practice.iso(SLOT), outcome: null });
    expect(Date.parse(offer.expiresAt)).toBe(LAPSED);
    expect(await first.notices()).toHaveLength(1);
    expect(await second.offer()).toBeNull();

    await declineOffer(first.actor, offer.id, NOW);
    expect(await isOpen(practice)).toBe(false);
    await passOnHolds(NOW);
    expect(await second.offer()).toMatchObject({ outcome: null });
    await passOnHolds(LAPSED);
    expect(await second.offer()).toMatchObject({ outcome: "lapsed" });
    expect(await second.notices()).toMatchObject([{ pushAt: null }]);
    expect(await isOpen(practice)).toBe(true);
  });

  test("that suits nobody is open at once", async () => {
    const practice = await newPractice();
    await waiter(practice, "2027-01-06 09:00");
    await waiter(practice, "2027-01-20 09:00", { parts: ["afternoon"] });
    await waiter(practice, "2027-01-20 10:00", { weekdays: ["mon"] });
    await waiter(practice, "2027-01-20 11:00", { noticeHours: 72 });
    const gone = await waiter(practice, "2027-01-20 12:00");
    await leaveList(gone.actor, gone.id, NOW);
    await free(practice);
    expect(await isOpen(practice)).toBe(true);
  });

  test("of another doctor goes to those who take any, and are free then", async () => {
    const [practice, other] = [await newPractice(), await newPractice()];
    const serviceIds = [practice.service.id, other.service.id];
    await changeRoster(practice, other.doctor.id, {
      serviceIds,
      weekly: everyDay("09:00", "17:00"),
    });
    const loyal = await waiter(practice, "2027-01-20 09:00");
    const busy = await waiter(practice, "2027-01-20 10:00", { anyPractitioner: true });
    const easy = await waiter(practice, "2027-01-20 11:00", { anyPractitioner: true });
    await practice.book(busy, SLOT, NOW);
    await free(other);
    await passOnHolds(NOW);
    expect([await loyal.offer(), await busy.offer()]).toEqual([null, null]);
    expect(await acceptOffer(easy.actor, (await easy.offer())!.id, NOW)).toMatchObject({
      practitionerId: other.doctor.id,
      serviceId: practice.service.id,
    });
  });

  test("comes from a declined request too, and leaves an approved one booked", async () => {
    const [practice, desk] = [
      await newPractice({ service: { booking: "request" } }),
      await newDesk(),
    ];
    const patient = await newAccount({ zone });
    const { id } = await practice.book(patient, "2027-01-20 09:00", NOW);
    await expect(joinList(patient.actor, id, ANY, NOW)).rejects.toEqual(refusal("wrongStatus"));
    await stepVisit(desk, id, { status: "booked" }, NOW);
    await joinList(desk, id, ANY, NOW);
    const request = await practice.book(await newAccount(), SLOT, NOW);
    await stepVisit(desk, request.id, { status: "declined", reason: "Not here" }, NOW);
    await passOnHolds(NOW + MINUTE);
    const { offer } = await getEntry(desk, id);
    expect((await acceptOffer(desk, offer!.id, NOW + MINUTE)).status).toBe("booked");
  });

  test("at night waits for the morning, and for the end of quiet hours", async () => {
    const practice = await newPractice();
    const late = await waiter(practice, "2027-01-20 09:00");
    const quiet = { isOn: true, from: "23:00", until: "09:30", sendAfter: true, timeZone: zone };
    await setQuietHours(late.actor, quiet);
    const night = practice.at("2027-01-04 22:00");
    await free(practice, SLOT, night);
    await passOnHolds(night);
    expect(Date.parse((await late.offer())!.expiresAt)).toBe(practice.at("2027-01-05 10:00"));
    expect((await late.notices())[0]!.pushAt?.getTime()).toBe(practice.at("2027-01-05 09:30"));
  });

  test("can be taken back by reception's undo, or released by them", async () => {
    const [practice, desk] = [await newPractice(), await newDesk()];
    const first = await waiter(practice, "2027-01-20 09:00");
    const { id } = await practice.book(await newAccount(), SLOT, NOW);
    const move = (wall: string) =>
      moveVisit(desk, id, { start: practice.iso(wall), onRequest: true }, NOW);
    await move("2027-01-28 09:00");
    await passOnHolds(NOW + 12_000);
    expect((await move(SLOT)).start).toBe(practice.iso(SLOT));
    await passOnHolds(NOW + MINUTE);
    expect(await first.offer()).toBeNull();

    await move("2027-01-28 09:00");
    await passOnHolds(NOW + MINUTE);
    const { entries, holds } = await readWaitingList(desk, NOW);
    const { offer } = entries.find((entry) => entry.id === first.id)!;
    await releaseHold(desk, holds.find(({ offerId }) => offerId === offer!.id)!.id, NOW);
    expect(await first.offer()).toMatchObject({ outcome: "withdrawn" });
    expect(await isOpen(practice)).toBe(true);
  });
});

describe("an offer", () => {
  test("that is accepted moves the visit, once, and its old slot is offered in turn", async () => {
    const { practice, first, second, offer } = await offered();
    const twice = await Promise.all([1, 2].map(() => acceptOffer(first.actor, offer.id, NOW)));
    for (const visit of twice)
      expect(visit).toMatchObject({ start: practice.iso(SLOT), revision: 1 });
    await expect(first.offer()).rejects.toEqual(refusal("notFound"));
    await expect(declineOffer(first.actor, offer.id, NOW)).rejects.toEqual(refusal("offerTaken"));
    await passOnHolds(NOW);
    expect(await second.offer()).toMatchObject({ start: practice.iso("2027-01-20 09:00") });
  });

  test("can be accepted inside the cancellation limit", async () => {
    const [practice, desk] = [await newPractice(), await newDesk()];
    const first = await waiter(practice, "2027-01-05 09:00");
    const { id } = await practice.book(await newAccount(), "2027-01-04 16:00", NOW);
    await cancelVisit(desk, id, { onRequest: true }, NOW);
    await passOnHolds(NOW + MINUTE);
    await acceptOffer(first.actor, (await first.offer())!.id, NOW + MINUTE);
    expect(await first.start()).toBe(practice.iso("2027-01-04 16:00"));
  });

  test("is one at a time for a visit, and the next slot waits for the answer", async () => {
    const practice = await newPractice();
    const only = await waiter(practice, "2027-01-20 09:00");
    await free(practice, "2027-01-08 10:00");
    await free(practice);
    await Promise.all([passOnHolds(NOW), passOnHolds(NOW)]);
    expect(await only.notices()).toHaveLength(1);
    expect(await only.offer()).toMatchObject({ start: practice.iso(SLOT) });
    await declineOffer(only.actor, (await only.offer())!.id, NOW);
    await passOnHolds(NOW);
    expect(await only.offer()).toMatchObject({ start: practice.iso("2027-01-08 10:00") });
  });

  test("that has run out, or has left the roster, keeps the old visit", async () => {
    const { practice, first, offer } = await offered();
    await expect(acceptOffer(first.actor, offer.id, LAPSED)).rejects.toEqual(refusal("offerEnded"));
    await changeRoster(practice, practice.doctor.id, { weekly: everyDay("09:00", "10:00") });
    await expect(acceptOffer(first.actor, offer.id, NOW)).rejects.toEqual(refusal("offerEnded"));
    await passOnHolds(NOW);
    expect(await first.offer()).toMatchObject({ outcome: "withdrawn" });
    expect(await first.start()).toBe(practice.iso("2027-01-20 09:00"));
    const where = { practitionerId: practice.doctor.id, patientId: null };
    expect(await db().reservation.count({ where })).toBe(0);
  });

  test("passes on when its visit is cancelled, or its patient erased", async () => {
    const { practice, first, second } = await offered();
    const third = await waiter(practice, "2027-01-10 09:00");
    await cancelVisit(first.actor, first.id, {}, NOW);
    await passOnHolds(NOW);
    expect(await second.offer()).toMatchObject({ start: practice.iso(SLOT), outcome: null });
    await db().patient.delete({ where: { id: second.patientId } });
    await passOnHolds(NOW);
    expect(await third.offer()).toMatchObject({ start: practice.iso(SLOT), outcome: null });
  });

  test.each(["lapse", "cancel", "release"])("racing a %s loses and doubles nothing", async (by) => {
    const desk = await newDesk();
    for (let round = 0; round < 3; round++) {
      const { practice, first, offer } = await offered();
      const { holdId } = await db().slotOffer.findUniqueOrThrow({ where: { id: offer.id } });
      const rival = {
        lapse: () => passOnHolds(LAPSED),
        cancel: () => cancelVisit(first.actor, first.id, {}, NOW),
        release: () => releaseHold(desk, holdId, NOW),
      }[by]!;
      const accepting = acceptOffer(first.actor, offer.id, LAPSED - 1).then(
        () => SLOT,
        (error) => (expect(error).toEqual(refusal("offerEnded")), "2027-01-20 09:00"),
      );
      const [wall] = await Promise.all([accepting, rival()]);
      expect(await first.start()).toBe(practice.iso(wall));
      const where = { practitionerId: practice.doctor.id };
      const taken = await db().reservation.findMany({ where });
      const own = taken.filter(({ patientId }) => patientId === first.patientId);
      expect(own.map(({ start }) => +start)).toEqual(by === "cancel" ? [] : [practice.at(wall)]);
      const held = taken.filter(({ patientId }) => !patientId);
      expect(await db().slotHold.count({ where })).toBe(held.length);
    }
  });
});

test("the manager's numbers count visits and offers by local dates, and name no patient", async () => {
  const [practice, desk] = [await newPractice({ zone: "Pacific/Auckland" }), await newDesk()];
  const { at, admin } = practice;
  const then = at("2027-06-07 09:00");
  const waiting = await waiter(practice, "2027-06-21 09:00");
  await free(practice, "2027-06-14 09:00", then);
  await passOnHolds(then);
  await acceptOffer(waiting.actor, (await waiting.offer())!.id, then);
  await stepVisit(desk, waiting.id, { status: "arrived" }, at("2027-06-14 08:50"));
  await stepVisit(desk, waiting.id, { status: "inConsultation" }, at("2027-06-14 09:12"));
  const missed = await practice.book(await newAccount(), "2027-06-14 10:00", then);
  await stepVisit(desk, missed.id, { status: "noShow" }, at("2027-06-14 11:00"));

  const numbers = await readNumbers(admin, { from: "2027-06-07", to: "2027-06-14" });
  expect(numbers.noShows.byWeekday[0]).toEqual({ weekday: "mon", visits: 2, missed: 1 });
  expect(numbers.waits).toMatchObject({ visits: 1, median: 12 });
  expect(numbers.offers).toMatchObject({ accepted: 1, daysGained: 7 });
  const use = numbers.rosters.find(({ id }) => id === practice.doctor.id);
  expect(use).toMatchObject({ rostered: 8 * 8 * 60, used: 30, missed: 30 });
  expect(JSON.stringify(numbers)).not.toContain(waiting.patientId);

  const between = await readNumbers(admin, { from: "2027-06-08", to: "2027-06-13" });
  expect([between.noShows.visits, between.offers.accepted]).toEqual([0, 0]);
  await expect(readNumbers(admin, { from: "2027-01-01", to: "2028-01-02" })).rejects.toThrow("366");
});

import { randomUUID } from "node:crypto";
import { once } from "node:events";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import ICAL from "ical.js";
import { beforeAll, describe, expect, onTestFinished, test, vi } from "vitest";
import { cancelVisit, moveVisit } from "@/lib/booking/server/change";
import { endLink } from "@/lib/circle/server/end";
import { requireEmptyRecord } from "@/lib/circle/server/hand-over";
import { newOutsideVisitSchema, outsideVisitChangeSchema } from "@/lib/elsewhere/schema";
import { addProfessional, changeProfessional } from "@/lib/elsewhere/server/professionals";
import { addOutsideVisit, changeOutsideVisit } from "@/lib/elsewhere/server/visits";
import { listHistory } from "@/lib/history/server/read";
import { db, transaction } from "@/lib/platform/db/db";
import { DAY } from "@/lib/platform/time/zone";
import { getChanges } from "@/lib/sync/service";
import { visitCalendar } from "@/lib/visits/calendar";
import { addFeed, endFeed, listFeeds } from "@/lib/visits/server/feeds";
import { readFeed } from "@/lib/visits/server/read-feed";
import { getSiteMap } from "@/lib/visits/server/site-map";
import { atClinic } from "@/lib/visits/visit";
import { newAccount } from "@/tests/support/accounts";
import { link, newCarer } from "@/tests/support/circle";
import { newPractice } from "@/tests/support/clinic";
import { freshDatabase } from "@/tests/support/database";

beforeAll(freshDatabase);

const NOW = Date.parse("2027-08-30T09:00:00Z");
const START = "2027-09-08T08:00:00.000Z";
const PAGE = { limit: 100 };
const refusal = (code: string, more = {}) => expect.objectContaining({ code, ...more });

function eventsIn(file: string) {
  return new ICAL.Component(ICAL.parse(file)).getAllSubcomponents("vevent").map((event) => {
    const names = ["uid", "sequence", "status", "summary", "dtstart"];
    return Object.fromEntries(
      names.map((name) => [name, String(event.getFirstPropertyValue(name))]),
    );
  });
}

async function withDentist(facts = {}) {
  const patient = await newAccount({ name: "Ada" });
  const given = { title: "Dentist", place: "Molar House", start: START, ...facts };
  const visit = (await addOutsideVisit(patient.actor, patient.patientId, given, NOW)).value;
  const change = (body: object, by = patient) =>
    changeOutsideVisit(
      by.actor,
      patient.patientId,
      visit.id,
      outsideVisitChangeSchema.parse(body),
      NOW,
    );
  return { patient, visit, change };
}

async function feedOf({ actor }, { patientId }, withDetails = true) {
  const { id, url } = (await addFeed(actor, patientId, { withDetails })).value;
  const key = new URL(url).searchParams.get("key")!;
  return { id, key, read: () => readFeed(key, NOW) };
}

test("pitfall: a visit that is moved twice and cancelled has one UID, and a rising SEQUENCE", async () => {
  const [practice, patient] = await Promise.all([newPractice(), newAccount()]);
  const { actor, patientId } = patient;
  const feed = await feedOf(patient, patient);
  const options = {
    withDetails: true,
    plainTitle: "",
    appUrl: "https://c.example",
    patientId,
    now: NOW,
  };
  const events = [];
  async function keep(visit) {
    const inFile = eventsIn(visitCalendar([atClinic(visit)], options));
    expect(eventsIn(await feed.read())).toEqual(inFile);
    events.push(...inFile);
    return visit;
  }

  const { id } = await keep(await practice.book(patient, "2027-09-06 09:00", NOW));
  await keep(await moveVisit(actor, id, { start: practice.iso("2027-09-06 11:00") }, NOW));
  await keep(await moveVisit(actor, id, { start: practice.iso("2027-09-07 10:00") }, NOW));
  await keep(await cancelVisit(actor, id, {}, NOW));
  expect(
    events.map(({ uid, sequence, status, dtstart }) => [uid, sequence, status, dtstart]),
  ).toEqual([
    [`${id}@careloop`, "0", "CONFIRMED", "2027-09-06T07:00:00Z"],
    [`${id}@careloop`, "1", "CONFIRMED", "2027-09-06T09:00:00Z"],
    [`${id}@careloop`, "2", "CONFIRMED", "2027-09-07T08:00:00Z"],
    [`${id}@careloop`, "3", "CANCELLED", "2027-09-07T08:00:00Z"],
  ]);
});

describe("visits elsewhere", () => {
  test("are encrypted, synced, in the history, and made once however often they are sent", async () => {
    const { patient, visit, change } = await withDentist({ notes: "Wisdom tooth" });
    const { actor, patientId } = patient;
    expect((await addOutsideVisit(actor, patientId, visit)).isNew).toBe(false);
    const rows = await db().outsideVisit.findMany({ where: { patientId } });
    expect(rows).toHaveLength(1);
    expect(JSON.stringify(rows)).not.toMatch(/Dentist|Molar|Wisdom/);
    const synced = async () => (await getChanges(actor, patientId, PAGE)).collections.outsideVisits;
    expect(await synced()).toEqual({ put: [visit], removed: [] });

    const edit = { mutationId: randomUUID(), minutes: 45 };
    await change(edit);
    await change({ minutes: 60 });
    expect(await change(edit)).toMatchObject({ minutes: 60, notes: "Wisdom tooth", revision: 2 });
    await change({ removed: true });
    expect(await synced()).toEqual({ put: [], removed: [visit.id] });
    const { items } = await listHistory(actor, patientId, PAGE);
    expect(items.map(({ verb }) => verb)).toEqual(["removed", "changed", "changed", "added"]);
  });

  test("ring at their own times, follow a move, and fall silent when called off", async () => {
    const { visit, change } = await withDentist({ reminderMinutes: [60] });
    const nextRing = async () =>
      (await db().visitPlan.findUnique({ where: { id: visit.id } }))?.nextRingAt?.toISOString();
    expect(await nextRing()).toBe("2027-09-08T07:00:00.000Z");
    await change({ start: "2027-09-09T12:00:00+02:00" });
    expect(await nextRing()).toBe("2027-09-09T09:00:00.000Z");
    await change({ outcome: "cancelled" });
    expect(await nextRing()).toBeUndefined();
    await change({ outcome: "planned", reminderMinutes: null });
    expect(await nextRing()).toBe("2027-09-08T04:00:00.000Z");
    await change({ removed: true });
    expect(await nextRing()).toBeUndefined();
  });

  test("edits of different fields both hold, and one that would overwrite is refused", async () => {
    const { patient, change } = await withDentist();
    const carer = await newCarer(patient);
    const later = "2027-09-08T10:00:00.000Z";
    await change({ start: later, seen: { start: "2027-09-08T10:00:00+02:00" } }, carer);
    expect(await change({ notes: "Card", seen: { notes: "" } })).toMatchObject({ start: later });

    const mine = "2027-09-08T09:00:00.000Z";
    const extra = {
      clashes: [{ name: "start", mine, current: later }],
      edits: expect.objectContaining({
        start: expect.objectContaining({ by: { id: carer.id, name: "Test Carer" } }),
      }),
    };
    await expect(change({ start: mine, seen: { start: START } })).rejects.toEqual(
      refusal("stale", { extra }),
    );
    await expect(change({ removed: true, seen: { start: START } })).rejects.toEqual(
      refusal("stale"),
    );
    await change({ removed: true }, carer);
    const edit = { notes: "X-ray", removed: false };
    await expect(change({ ...edit, seen: { notes: "Card", removed: false } })).rejects.toEqual(
      refusal("stale"),
    );
    expect(await change(edit)).toMatchObject({ notes: "X-ray" });
  });

  test("bad input names its field, and no id of another thing can be taken", async () => {
    const good = { title: "Dentist", start: START };
    const bad = {
      title: " ",
      start: "2027-09-08T08:00",
      minutes: 0,
      timeZone: "Mars",
      notes: "a".repeat(2001),
    };
    for (const [name, value] of Object.entries(bad)) {
      const { error } = newOutsideVisitSchema.safeParse({ ...good, [name]: value });
      expect(error?.issues[0].path).toEqual([name]);
    }
    const { patient, visit } = await withDentist();
    const booked = await (await newPractice()).book(patient, "2027-09-06 09:00", NOW);
    const { actor, patientId } = await newAccount();
    for (const id of [visit.id, booked.id, patientId]) {
      await expect(addOutsideVisit(actor, patientId, { ...good, id })).rejects.toEqual(
        refusal("idInUse"),
      );
    }
  });

  test("a hand-over does not replace a record that holds one", async () => {
    const { patient } = await withDentist();
    await expect(transaction((tx) => requireEmptyRecord(tx, patient.id))).rejects.toEqual(
      refusal("recordInUse"),
    );
  });

  test("a professional's edits conflict in the same way", async () => {
    const { actor, patientId } = await newAccount();
    const { id } = (await addProfessional(actor, patientId, { name: "Dr A", phone: "1" })).value;
    const change = (phone: string) =>
      changeProfessional(actor, patientId, id, { phone, seen: { phone: "1" } });
    expect(await change("2")).toMatchObject({ name: "Dr A", phone: "2" });
    await expect(change("3")).rejects.toEqual(refusal("stale"));
  });
});

describe("feeds", () => {
  test("hold only a hash, show details by choice, and can be ended", async () => {
    const { patient, change } = await withDentist({ notes: "Wisdom tooth" });
    const [plain, full] = [await feedOf(patient, patient, false), await feedOf(patient, patient)];
    expect(JSON.stringify(await db().calendarFeed.findMany())).not.toContain(full.key);
    expect(await plain.read()).not.toMatch(/Dentist|Molar|Ada/);
    expect(await full.read()).toContain("LOCATION:Molar House");
    expect(await full.read()).not.toContain("Wisdom");
    await change({ removed: true });
    expect(eventsIn(await full.read())).toEqual([]);
    await endFeed(patient.actor, patient.patientId, full.id);
    await expect(full.read()).rejects.toEqual(refusal("notFound"));
    await expect(readFeed("")).rejects.toEqual(refusal("notFound"));
  });

  test("a carer's shows what the patient allows, is audited, and ends with the link for good", async () => {
    const { patient } = await withDentist();
    const { actor, patientId } = patient;
    const carer = await newCarer(patient);
    const feeds = [
      await feedOf(carer, patient),
      await feedOf({ actor: { ...actor, unlockedBy: carer.id } }, patient),
    ];
    const summaries = () =>
      Promise.all(feeds.map(async ({ read }) => eventsIn(await read())[0].summary));
    expect(await summaries()).toEqual(["Appointment", "Appointment"]);
    await db().patient.update({ where: { id: patientId }, data: { namesInNotifications: true } });
    expect(await summaries()).toEqual(["Ada: Dentist", "Ada: Dentist"]);
    const where = { accountId: carer.id, patientId, action: "feeds:read" };
    expect(await db().auditEntry.count({ where })).toBeGreaterThan(0);

    await feedOf(patient, patient);
    expect((await listFeeds(carer.actor, patientId)).items).toHaveLength(2);
    expect((await listFeeds(actor, patientId)).items).toHaveLength(3);
    await endLink(actor, patientId, carer.linkId);
    await link(patientId, carer.id);
    for (const { read } of feeds) await expect(read()).rejects.toEqual(refusal("notFound"));
    expect((await listFeeds(actor, patientId)).items).toHaveLength(1);
  });

  test("one person has five at most", async () => {
    const patient = await newAccount();
    for (let count = 0; count < 5; count++) await feedOf(patient, patient);
    await expect(feedOf(patient, patient)).rejects.toEqual(refusal("tooManyFeeds"));
  });
});

test("a site's map is fetched once from the tile server, and only pictures are passed on", async () => {
  let answer = { type: "image/png", body: "tile" };
  const asked: string[] = [];
  const server = createServer((request, response) => {
    asked.push(request.url!);
    response.writeHead(200, { "content-type": answer.type }).end(answer.body);
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  onTestFinished(() => {
    vi.stubEnv("MAP_TILES_URL", "");
    server.close().closeAllConnections();
  });
  const { actor } = await newAccount();
  const site = { id: randomUUID(), name: "Site", address: "", timeZone: "UTC" };
  await db().site.create({ data: { ...site, latitude: 0, longitude: 0 } });
  const mapAt = (now: number) => getSiteMap(actor, site.id, now);
  vi.stubEnv("MAP_TILES_URL", "");
  expect((await mapAt(NOW)).tiles).toEqual([]);

  vi.stubEnv(
    "MAP_TILES_URL",
    `http://127.0.0.1:${(server.address() as AddressInfo).port}/{z}/{x}/{y}.png`,
  );
  const [map] = await Promise.all([mapAt(NOW), mapAt(NOW)]);
  expect(map.tiles).toContainEqual({
    left: 256,
    top: 128,
    image: `data:image/png;base64,${btoa("tile")}`,
  });
  expect(map.credit).toContain("OpenStreetMap");
  expect(asked).toHaveLength(4);
  expect(asked).toContain("/16/32768/32768.png");

  answer = { type: "image/svg+xml", body: "<svg/>" };
  await expect(mapAt(NOW + 8 * DAY)).rejects.toEqual(refusal("noMap"));
  answer = { type: "image/png", body: "a".repeat(300_001) };
  await expect(mapAt(NOW + 9 * DAY)).rejects.toEqual(refusal("noMap"));
});

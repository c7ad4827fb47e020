import { v7 as newId } from "uuid";
import { afterAll, beforeAll, describe, expect, onTestFinished, test, vi } from "vitest";
import { startWorker } from "@/lib/background/worker";
import { addDependant } from "@/lib/circle/server/dependants";
import { endLink } from "@/lib/circle/server/end";
import { changeLink } from "@/lib/circle/server/links";
import { recordDoseEvent } from "@/lib/doses/server/record";
import { claimAlert, closeAlert, listAlerts, releaseAlert } from "@/lib/escalation/server/answer";
import { changeChoices } from "@/lib/escalation/server/choices";
import { getContact, removeContact, setContact } from "@/lib/escalation/server/contact";
import { alertReport, withdrawReport } from "@/lib/escalation/server/reported";
import { getWays } from "@/lib/escalation/server/ways";
import { addMedication } from "@/lib/medications/server/add";
import { countUnread, listInbox, markRead } from "@/lib/notifications/server/inbox";
import { type Notice, notify } from "@/lib/notifications/server/notify";
import { setQuietHours } from "@/lib/notifications/server/quiet-hours";
import { patientChangeSchema } from "@/lib/patients/schema";
import { updatePatient } from "@/lib/patients/service";
import { db, transaction } from "@/lib/platform/db/db";
import { toIso } from "@/lib/platform/time/zone";
import { markShown } from "@/lib/reminders/server/deliveries";
import { suspendAlarms } from "@/lib/suspensions/service";
import { link } from "@/tests/support/circle";
import { type Mailbox, startMailbox } from "@/tests/support/mailbox";
import { at, daily, useWorld } from "./world";

const world = useWorld();
type Person = Awaited<ReturnType<typeof world.newPerson>>;

const DAY = "2027-05-05";
const EIGHT = `${DAY} 08:00`;
const UNANSWERED = "Ana has not answered a reminder";
const WITHDRAWN = "The alert about Ana is withdrawn";
const PAGE = { limit: 100 };

let mailbox: Mailbox;
beforeAll(async () => void (mailbox = await startMailbox()));
afterAll(() => mailbox.stop());
const withMail = () => vi.stubEnv("SMTP_URL", mailbox.env.SMTP_URL);

/** One pass at each of these times, as a cron would make. */
async function passAt(...times: string[]) {
  for (const time of times) {
    world.jumpTo(time.includes(" ") ? time : `${DAY} ${time}`);
    await world.pass();
  }
}

const pushes = (person: Person) => person.device.received().map((one) => one.message.notification);
const titles = (person: Person) => pushes(person).map(({ title }) => title);
const inbox = async (person: Person) => (await listInbox(person.actor, PAGE)).items;
const linkOf = async ({ id: accountId }: Person) =>
  (await db().careLink.findFirstOrThrow({ where: { accountId, state: "active" } })).id;
const revoke = async ({ actor, patientId }: Person, carer: Person) =>
  world.write(async () => endLink(actor, patientId, await linkOf(carer)));
const OUT = "You are no longer in a circle of care";

/** Ana takes a medicine. Bea is her primary carer, and Caio another. */
async function family(times = ["08:00"]) {
  world.jumpTo(`${DAY} 06:00`);
  const ana = await world.newPerson({ name: "Ana" });
  const bea = await world.newPerson({ name: "Bea" });
  const caio = await world.newPerson({ name: "Caio" });
  const { patientId } = ana;
  for (const carer of [bea, caio]) await link(patientId, carer.id);
  const medicine = await ana.add("Testamol", daily(DAY, times));
  const alerts = async () => (await listAlerts(bea.actor, patientId, PAGE)).items;
  const alert = async () => (await alerts())[0]!;
  const act = async (how: typeof claimAlert, { actor }: Person) => {
    const { id } = await alert();
    return world.write(() => how(actor, patientId, id));
  };
  return { ana, bea, caio, patientId, medicine, alerts, alert, act };
}

describe("an unanswered dose", () => {
  test("reaches the primary carer on time, and the others ten minutes later", async () => {
    const { ana, bea, caio, patientId, alerts } = await family();
    await ana.add("Otheramol", daily(DAY, ["08:00"]));
    await passAt("08:00", "08:09");
    expect(titles(bea)).toEqual([]);
    await passAt("08:10", "08:19");
    expect([titles(bea), titles(caio)]).toEqual([[UNANSWERED], []]);
    expect(pushes(bea)[0]!.navigate).toMatch(`/alerts?for=${patientId}`);
    expect(bea.device.received()[0]!.text).not.toMatch(/amol/);
    await passAt("08:20");
    expect([titles(bea), titles(caio)]).toEqual([[UNANSWERED], [UNANSWERED]]);
    expect((await alerts()).map(({ doseIds }) => doseIds.length)).toEqual([2]);
  });

  test("a family carer sets the wait alone, and it holds for a dose that is overdue", async () => {
    const { ana, bea, patientId } = await family();
    const set = (change: object) => world.write(() => updatePatient(bea.actor, patientId, change));
    await ana.set({ namesInNotifications: true });
    await set({ escalateAfterMinutes: 60 });
    await expect(set({ escalateAfterMinutes: 5, name: "B" })).rejects.toMatchObject({
      status: 403,
    });
    await passAt("08:00", "08:30");
    expect(titles(bea)).toEqual([]);
    await set({ escalateAfterMinutes: 5 });
    await world.pass();
    expect(pushes(bea)).toMatchObject([{ body: expect.stringContaining("Testamol") }]);
  });

  test("a snooze restarts the wait, and the third alerts at once", async () => {
    const { ana, bea, medicine } = await family();
    for (const time of ["08:01", "08:12", "08:23"]) {
      await passAt(time);
      expect(titles(bea)).toEqual([]);
      await ana.answer(medicine, EIGHT, "snoozed");
    }
    await passAt("08:23", "08:45");
    expect(titles(bea)).toEqual(["Ana has put off a dose three times"]);
  });

  test("the first to be on it has it, and letting go asks the others", async () => {
    const { bea, caio, act, alert } = await family();
    await passAt("08:10");
    await act(claimAlert, bea);
    expect((await act(claimAlert, caio)).claimedBy?.name).toBe("Bea");
    await act(releaseAlert, caio);
    await passAt("08:30");
    expect(titles(caio)).toEqual([]);
    await act(releaseAlert, bea);
    await world.pass();
    await act(claimAlert, caio);
    await world.pass();
    await act(closeAlert, caio);
    await passAt("08:40");
    expect(titles(caio)).toEqual([UNANSWERED]);
    expect(titles(bea)).toEqual([UNANSWERED, "Caio is on it", "The alert about Ana is closed"]);
    expect((await alert()).state).toBe("closed");
  });

  test("it goes to the next carer when the one who is on it leaves", async () => {
    const { ana, bea, caio, act, alert } = await family();
    await passAt("08:10");
    await act(claimAlert, bea);
    await revoke(ana, bea);
    await world.pass();
    expect(titles(caio)).toEqual([UNANSWERED]);
    await expect(alert()).rejects.toMatchObject({ status: 404 });
  });

  test("a dose that syncs late withdraws it, in place of the first push", async () => {
    const { ana, bea, caio, medicine, alert } = await family();
    await passAt("08:00", "08:10");
    world.jumpTo(`${DAY} 08:15`);
    await ana.answer(medicine, EIGHT, "taken", { at: toIso(at(`${DAY} 08:02`)) });
    await passAt("08:15", "09:30");
    expect(await alert()).toMatchObject({ state: "withdrawn", withdrawal: "syncedLate" });
    const [first, second] = pushes(bea);
    expect(second).toMatchObject({ title: WITHDRAWN, tag: first!.tag, data: { silent: true } });
    expect([titles(bea).length, titles(caio)]).toEqual([2, []]);
  });

  test("the carer records it after its window, and an undo brings the alert back", async () => {
    const { bea, patientId, alerts, alert } = await family();
    await passAt("08:10", "09:30");
    const [doseId] = (await alert()).doseIds;
    const record = (action: "taken" | "undone") =>
      world.write(() => recordDoseEvent(bea.actor, patientId, { doseId, action }));
    expect((await inbox(bea)).map(({ kind }) => kind)).toContain("doseMissed");
    await record("taken");
    expect((await alert()).withdrawal).toBe("recorded");
    expect((await inbox(bea)).map(({ kind }) => kind)).not.toContain("doseMissed");
    await record("undone");
    expect((await alerts()).map(({ state }) => state).sort()).toEqual(["open", "withdrawn"]);
  });

  test("the patient hears quietly of a carer's answer to a dose that has rung", async () => {
    const { ana, bea, patientId, medicine } = await family(["08:00", "12:00", "16:00"]);
    const record = async (time: string, action: "taken" | "undone") => {
      const doseId = `${medicine}_20270505T${time}`;
      await world.write(() => recordDoseEvent(bea.actor, patientId, { doseId, action }));
      await world.pass();
    };
    await passAt("08:00");
    await record("0800", "taken");
    await record("0800", "undone");
    await ana.answer(medicine, EIGHT, "taken");
    await passAt("11:50");
    await record("1200", "taken");
    expect(pushes(ana).slice(1)).toMatchObject([
      { title: "Bea recorded a dose of yours as taken", data: { silent: true } },
      { title: "Bea changed the record of a dose of yours" },
    ]);
  });

  test("it says how far the reminder got, and learns of a late receipt", async () => {
    const { ana, bea, medicine, alert } = await family(["08:00", "12:00", "16:00"]);
    await passAt("08:00", "08:10");
    expect((await alert()).reach).toBe("accepted");
    expect(pushes(bea)[0]!.body).toContain("has not confirmed");
    await markShown(ana.actor, (await ana.deliveries())[0]!.id, world.now);
    await world.pass();
    expect((await alert()).reach).toBe("shown");
    await ana.answer(medicine, EIGHT, "taken");
    ana.device.reply = 410;
    await passAt("12:00", "12:10");
    expect((await alert()).reach).toBe("failed");
    await passAt("16:00", "16:10");
    expect((await alert()).reach).toBe("noDevice");
  });

  test("nothing is raised for silent doses, nor for those from before there was a carer", async () => {
    world.jumpTo(`${DAY} 06:00`);
    const [ana, bea] = [await world.newPerson(), await world.newPerson()];
    await ana.add("Early", daily(DAY, ["07:00"]));
    await ana.add("Silent", daily(DAY, ["10:00"]), { remindersOn: false });
    await ana.add("Watched", daily(DAY, ["12:00"]));
    await passAt("09:00");
    await link(ana.patientId, bea.id);
    await passAt("09:01", "11:30");
    await ana.add("Entered late", daily(DAY, ["11:00"]));
    await passAt("12:10");
    expect(pushes(bea)).toMatchObject([{ body: expect.stringContaining("due at 12:00") }]);
  });

  test("a new primary carer is told at once, and so is the first to join an empty circle", async () => {
    const { ana, bea, caio, patientId } = await family();
    await passAt("08:10");
    const id = await linkOf(caio);
    await world.write(() => changeLink(ana.actor, patientId, id, { isPrimary: true }));
    await passAt("08:11");
    expect(titles(caio)).toEqual([UNANSWERED]);
    await passAt("08:20");
    expect([titles(bea), titles(caio)]).toEqual([[UNANSWERED], [UNANSWERED]]);

    for (const carer of [bea, caio]) await revoke(ana, carer);
    const edu = await world.newPerson();
    await link(patientId, edu.id);
    await ana.set({ vibrate: false });
    await passAt("08:25", "08:40");
    expect(titles(edu)).toEqual([UNANSWERED]);
  });

  test("two carers who answer at once agree on who has it", async () => {
    const { bea, caio, patientId, alert } = await family();
    await passAt("08:10", "08:20");
    const { id } = await alert();
    const [one, other] = await world.write(() =>
      Promise.all([bea, caio].map(({ actor }) => claimAlert(actor, patientId, id))),
    );
    await world.pass();
    expect(one!.claimedBy).toEqual(other!.claimedBy);
    const news = [...titles(bea), ...titles(caio)].filter((title) => title !== UNANSWERED);
    expect(news).toEqual([`${one!.claimedBy!.name} is on it`]);
  });

  test("a carer who heard only of the miss hears that it is withdrawn", async () => {
    const { ana, bea, caio, medicine, act } = await family();
    await passAt("08:10");
    await act(claimAlert, bea);
    await passAt("09:00");
    await ana.answer(medicine, EIGHT, "taken", { at: toIso(at(EIGHT)) });
    await world.pass();
    expect(titles(caio)).toEqual(["Ana missed a dose", WITHDRAWN]);
  });

  test("a withdrawal never takes the place of a new alert for the same time", async () => {
    const { ana, bea, medicine, alerts } = await family();
    const other = await ana.add("Otheramol", daily(DAY, ["08:00"]));
    world.jumpTo(`${DAY} 08:01`);
    await ana.answer(other, EIGHT, "snoozed");
    await passAt("08:10");
    world.jumpTo(`${DAY} 08:21`);
    await ana.answer(medicine, EIGHT, "taken");
    await world.pass();
    expect((await alerts()).map(({ state }) => state).sort()).toEqual(["open", "withdrawn"]);
    expect(titles(bea)).toEqual([UNANSWERED, UNANSWERED]);
  });

  test("suspended doses neither ring nor escalate, and a suspension withdraws an alert", async () => {
    const { ana, bea, caio, patientId, alerts } = await family([
      "08:00",
      "12:00",
      "16:00",
      "20:00",
    ]);
    await passAt("08:00", "08:10");
    const stay = { reason: "hospital", until: toIso(at(`${DAY} 19:00`)) };
    await world.write(() => suspendAlarms(bea.actor, patientId, stay));
    await world.runUntil(`${DAY} 19:59`);
    expect(await alerts()).toMatchObject([{ state: "withdrawn", withdrawal: "noLongerApplies" }]);
    expect(pushes(ana).filter(({ data }) => data.kind === "dose")).toHaveLength(1);
    expect((await inbox(caio)).map(({ kind }) => kind)).toEqual(["suspended"]);
    await world.runUntil(`${DAY} 21:30`);
    expect((await alerts()).map(({ kind }) => kind)).toEqual(["unanswered", "unanswered"]);
  });

  test("after downtime it is raised once, and the primary carer still comes first", async () => {
    const { bea, caio, alerts } = await family();
    await passAt("11:00", "11:00", "11:01");
    expect(titles(bea).sort()).toEqual([UNANSWERED, "Ana missed a dose"]);
    expect([titles(caio), (await alerts()).length]).toEqual([["Ana missed a dose"], 1]);
  });

  test("a dependant's guardian gets the reminder and then the alert, in quiet hours too", async () => {
    world.jumpTo(`${DAY} 06:00`);
    const gail = await world.newPerson();
    const [id, timeZone] = [newId(), "Europe/Berlin"];
    const medicine = { name: "Kitamol", unit: "tablet", schedule: daily(DAY, ["08:00"]) };
    await world.write(() => addDependant(gail.actor, { id, name: "Kit", timeZone }));
    await world.write(() => addMedication(gail.actor, id, medicine));
    const hours = { isOn: true, from: "05:00", until: "12:00", sendAfter: false, timeZone };
    await setQuietHours(gail.actor, hours);
    await passAt("08:00", "08:10");
    expect(pushes(gail).map(({ data }) => data.kind)).toEqual(["dose", "notice"]);
    expect((await listAlerts(gail.actor, id, PAGE)).items).toMatchObject([{ reach: "accepted" }]);
  });

  test("the wait is 5 to 60 minutes", () => {
    const fits = (escalateAfterMinutes: number) =>
      patientChangeSchema.safeParse({ escalateAfterMinutes }).success;
    expect([4, 5, 60, 61].map(fits)).toEqual([false, true, true, false]);
  });

  test("two workers and a pass raise it once", async () => {
    const { bea, alerts } = await family();
    const workers = await Promise.all([1, 2].map(() => startWorker(world.options())));
    const stop = () => Promise.all(workers.splice(0).map((worker) => worker.stop()));
    onTestFinished(async () => void (await stop()));
    world.jumpTo(`${DAY} 08:10`);
    await bea.device.next();
    // Moving the clock before the answer is stored would let the sender's claim lapse.
    await vi.waitFor(
      async () => expect((await bea.deliveries())[0]?.state).toBe("accepted"),
      10_000,
    );
    await Promise.all([passAt("08:20"), world.pass()]);
    await stop();
    expect([titles(bea), (await alerts()).length]).toEqual([[UNANSWERED], 1]);
  });
});

test("a side effect alerts the next carer if the primary reported it, once", async () => {
  const { bea, caio, patientId, medicine } = await family();
  const report = {
    kind: "sideEffect" as const,
    patientId,
    reportId: newId(),
    medicationId: medicine,
    reporterId: bea.id,
  };
  for (const _ of [1, 2]) await transaction((tx) => alertReport(tx, report, world.now));
  await world.pass();
  expect([titles(bea), titles(caio)]).toEqual([[], ["Please check on Ana"]]);
  await transaction((tx) => withdrawReport(tx, patientId, report.reportId, world.now));
  await world.pass();
  expect(titles(caio).at(-1)).toBe(WITHDRAWN);
});

describe("three misses in a day", () => {
  const THRICE = ["08:00", "12:00", "16:00"];
  const DORA = { name: "Dora", phone: "+55 (11) 91234-5678" };

  async function missThrice(email: (caio: Person) => string | null) {
    const people = await family(THRICE);
    const { ana, caio, patientId, alerts } = people;
    await world.write(() => setContact(ana.actor, patientId, { ...DORA, email: email(caio) }));
    const misses = async () => (await alerts()).filter(({ kind }) => kind === "misses");
    await passAt("16:59");
    expect(await misses()).toEqual([]);
    await passAt("17:00", "17:01");
    return { ...people, misses };
  }

  test("mail the emergency contact once, and again when that is withdrawn", async () => {
    withMail();
    const { ana, medicine, misses } = await missThrice(() => "dora@example.test");
    const letters = () => mailbox.lettersTo("dora@example.test").map(({ text }) => text);
    expect(await misses()).toMatchObject([{ contactReach: "mailed", date: DAY }]);
    expect(letters()).toEqual([expect.stringContaining("emergency contact of Ana")]);
    expect(letters()[0]).not.toContain("Testamol");
    await ana.answer(medicine, EIGHT, "taken", { at: toIso(at(EIGHT)) });
    await passAt("17:02", "17:10");
    expect(await misses()).toMatchObject([{ state: "withdrawn", withdrawal: "syncedLate" }]);
    expect(letters().slice(1)).toEqual([expect.stringContaining("withdrawn")]);
  });

  test("reach the contact of someone with no carer, and again after an undo", async () => {
    withMail();
    world.jumpTo(`${DAY} 06:00`);
    const ana = await world.newPerson({ name: "Ana" });
    const medicine = await ana.add("Testamol", daily(DAY, THRICE));
    const email = "alone@example.test";
    await world.write(() => setContact(ana.actor, ana.patientId, { ...DORA, email }));
    await world.runUntil(`${DAY} 17:30`);
    for (const action of ["taken", "undone"] as const) {
      await ana.answer(medicine, EIGHT, action);
      await world.pass();
    }
    const isWithdrawal = mailbox.lettersTo(email).map(({ text }) => text.includes("withdrawn"));
    expect(isWithdrawal).toEqual([false, true, false]);
  });

  test("push at once to a contact who is a carer", async () => {
    const { caio, misses } = await missThrice((caio) => caio.email);
    expect(titles(caio)).toContain("Ana has missed several doses");
    expect(await misses()).toMatchObject([{ contactReach: "pushed" }]);
  });

  test.each([
    ["noMail", "dora@example.test"],
    ["noAddress", null],
  ])("say when the contact was not reached: %s", async (contactReach, email) => {
    expect(await (await missThrice(() => email)).misses()).toMatchObject([{ contactReach }]);
  });

  test("a phone number must be real, and have its country code", async () => {
    const { actor, patientId } = await world.newPerson();
    for (const phone of ["11 91234-5678", "+55 11 123", "call +55 11 91234-5678"]) {
      const saving = setContact(actor, patientId, { ...DORA, phone });
      await expect(saving).rejects.toMatchObject({ status: 422, code: "invalidPhone" });
    }
    expect((await setContact(actor, patientId, DORA)).contact?.phone).toBe("+5511912345678");
    await removeContact(actor, patientId);
    expect((await getContact(actor, patientId)).contact).toBeNull();
  });
});

describe("notices", () => {
  const send = (notice: Partial<Notice>) =>
    transaction((tx) =>
      notify(tx, { kind: "refilled", key: "a", to: "carers", ...notice }, world.now),
    );
  const REFILLED = "A medicine of Ana was refilled";

  test("each carer gets what they chose, and an undo takes a taken dose back", async () => {
    const { ana, bea, caio, patientId, medicine } = await family(["08:00", "12:00"]);
    const choices = { due: true, taken: true, missed: false, refilled: false };
    await ana.set({ escalateAfterMinutes: 60 });
    await world.write(() => changeChoices(bea.actor, patientId, choices));
    await send({ patientId });
    await passAt("08:00");
    await ana.answer(medicine, EIGHT, "taken");
    await passAt("08:01", "12:00", "13:00");
    const due = "Time for Ana’s medicine";
    expect(titles(bea)).toEqual([due, "Ana took a dose", due, UNANSWERED]);
    expect(titles(caio)).toEqual([REFILLED, "Ana missed a dose"]);
    await ana.answer(medicine, EIGHT, "undone");
    expect((await inbox(bea)).map(({ kind }) => kind)).not.toContain("doseTaken");
  });

  test("a repeat adds nothing, and an ended link gets and sees nothing", async () => {
    const { ana, bea, caio, patientId, medicine } = await family();
    caio.device.replies.push(503);
    for (const _ of [1, 2]) await send({ patientId, medicationId: medicine });
    await world.pass();
    withMail();
    await revoke(ana, caio);
    await passAt("06:05");
    expect([titles(bea), titles(caio)]).toEqual([[REFILLED], [OUT]]);
    expect(mailbox.lettersTo(caio.email)).toEqual([]);
    await link(patientId, caio.id);
    expect(await inbox(caio)).toMatchObject([{ title: OUT, patientId: null }]);
    const [entry] = await inbox(bea);
    expect(entry!.body).toContain("Testamol");
    await markRead(caio.actor, { ids: [entry!.id] });
    expect(await countUnread(bea.actor)).toEqual({ unread: 1 });
    expect(await markRead(bea.actor, { upTo: entry!.createdAt })).toEqual({ unread: 0 });
  });

  test("quiet hours follow the reader's zone, delay or silence, and let an alert through", async () => {
    const { bea, caio, patientId } = await family();
    await bea.set({ timeZone: "Europe/Lisbon" });
    const hours = { isOn: true, from: "22:00", until: "07:30", timeZone: "UTC" };
    await setQuietHours(bea.actor, { ...hours, sendAfter: true });
    await setQuietHours(caio.actor, { ...hours, sendAfter: false });
    await send({ patientId });
    await passAt("06:00", "08:10", "08:29");
    expect(titles(bea)).toEqual([UNANSWERED]);
    await passAt("08:30");
    expect([titles(bea), titles(caio)]).toEqual([[UNANSWERED, REFILLED], [UNANSWERED]]);
    expect((await inbox(caio)).map(({ title }) => title)).toContain(REFILLED);
  });

  test.each([
    ["no browser", null],
    ["a push that is refused", 410],
    ["a push service that stays down", 503],
    ["a push that is accepted, and never shown", 201],
  ])("mail is the fallback: %s", async (_name, reply) => {
    withMail();
    const { ana, bea, patientId } = await family();
    await ana.set({ namesInNotifications: true });
    if (reply) bea.device.reply = reply;
    else await db().pushSubscription.deleteMany({ where: { accountId: bea.id } });
    await passAt("08:10", "08:13", "08:16");
    const letters = mailbox.lettersTo(bea.email);
    expect(letters).toHaveLength(1);
    for (const { text, link } of letters) {
      expect(link).toMatch(`/alerts?for=${patientId}`);
      expect(text).not.toMatch(/Testamol|08:00/);
    }
  });

  test("an alert that the phone has shown is not mailed", async () => {
    withMail();
    const { bea } = await family();
    await passAt("08:10", "08:14");
    await markShown(bea.actor, pushes(bea)[0]!.data.deliveryId!, world.now);
    await passAt("08:16");
    expect(mailbox.lettersTo(bea.email)).toEqual([]);
  });

  test("a reminder is mailed once, unless it was pushed or answered", async () => {
    withMail();
    const { ana, medicine } = await family(["08:00", "12:00", "16:00"]);
    await passAt("08:00", "08:03");
    await ana.answer(medicine, EIGHT, "taken");
    ana.device.reply = 410;
    await passAt("12:00", "12:01");
    await ana.answer(medicine, `${DAY} 12:00`, "taken");
    await passAt("12:03", "16:00", "16:02", "16:15", "16:20");
    const letters = mailbox.lettersTo(ana.email).map(({ text }) => text);
    expect(letters).toEqual([expect.stringContaining("Your 16:00 medicine reminder")]);
    expect(letters[0]).not.toContain("Testamol");
  });

  test("a circle can see whom no push reaches, and whether there is mail", async () => {
    const { bea, caio, patientId } = await family();
    await db().pushSubscription.deleteMany({ where: { accountId: caio.id } });
    expect(await getWays(bea.actor, patientId)).toEqual({ canMail: false, pushIds: [bea.id] });
    withMail();
    expect((await getWays(bea.actor, patientId)).canMail).toBe(true);
  });
});

import { v7 as newId } from "uuid";
import { afterAll, beforeAll, describe, expect, test, vi } from "vitest";
import { cancelVisit, moveVisit } from "@/lib/booking/server/change";
import { confirmVisit } from "@/lib/booking/server/confirm";
import { stepVisit } from "@/lib/booking/server/steps";
import { addDependant } from "@/lib/circle/server/dependants";
import { stateDelay } from "@/lib/delays/server/state";
import { setDutyChoice } from "@/lib/duty/server/choice";
import { listInbox } from "@/lib/notifications/server/inbox";
import { setQuietHours } from "@/lib/notifications/server/quiet-hours";
import { db, transaction } from "@/lib/platform/db/db";
import { instantToWall } from "@/lib/platform/time/zone";
import { registerPatient } from "@/lib/registry/server/register";
import { chooseReminders, listChoices } from "@/lib/visit-reminders/server/choices";
import { forgetVisit, planVisit } from "@/lib/visit-reminders/server/plan";
import { ringVisits } from "@/lib/visit-reminders/server/ring";
import { PRESETS } from "@/lib/visit-reminders/vocabulary";
import { newAccount } from "@/tests/support/accounts";
import { link } from "@/tests/support/circle";
import { everyDay, newPractice, type PracticeOptions } from "@/tests/support/clinic";
import { type Mailbox, startMailbox } from "@/tests/support/mailbox";
import { at, useWorld } from "./reminders/world";

const world = useWorld();
type Person = Awaited<ReturnType<typeof world.newPerson>>;

const ZONE = "Europe/Berlin";
const DAY = "2027-05-10";
const REMINDER = "Your visit: Monday 10 May at 15:00";

let mailbox: Mailbox;
beforeAll(async () => void (mailbox = await startMailbox()));
afterAll(() => mailbox.stop());
const withMail = () => vi.stubEnv("SMTP_URL", mailbox.env.SMTP_URL);

const subjectsFor = (email: string) =>
  mailbox.lettersTo(email).map(({ text }) => text.trim().split("\r\n")[0]);
const pushes = (person: Person) => person.device.received().map((one) => one.message.notification);
const titles = (person: Person) => pushes(person).map(({ title }) => title);
const inbox = async ({ actor }: Pick<Person, "actor">) =>
  (await listInbox(actor, { limit: 100 })).items;

async function passAt(...times: string[]) {
  for (const time of times) {
    world.jumpTo(time.includes(" ") ? time : `${DAY} ${time}`);
    await world.pass();
  }
}

/** Goes from ring to ring until none is left, and gives their times. */
async function ringsFor(person: Person) {
  const times: string[] = [];
  for (;;) {
    const { _min } = await db().visitPlan.aggregate({ _min: { nextRingAt: true } });
    if (!_min.nextRingAt) return times;
    const before = pushes(person).length;
    world.now = _min.nextRingAt.getTime();
    await world.pass();
    const { date, time } = instantToWall(world.now, ZONE);
    if (pushes(person).length > before) times.push(`${date.slice(5)} ${time}`);
  }
}

async function clinic(options: PracticeOptions = {}) {
  world.jumpTo("2027-04-20 12:00");
  const practice = await newPractice(options);
  const desk = await newAccount({ roles: ["receptionist"] });
  const ana = await world.newPerson({ name: "Ana" });
  const book = (time = "15:00", who: Parameters<typeof practice.book>[0] = ana) =>
    practice.book(who, `${DAY} ${time}`, world.now);
  const move = (id: string, wall: string, actor = desk.actor, reason?: string) =>
    moveVisit(actor, id, { start: practice.iso(wall), reason }, world.now);
  const step = (id: string, status: Parameters<typeof stepVisit>[2]["status"], reason?: string) =>
    stepVisit(desk.actor, id, { status, reason }, world.now);
  return { practice, desk, ana, book, move, step };
}

describe("reminders", () => {
  test("ring 30 hours and 30 minutes before, once each, and keep one line in the inbox", async () => {
    const { ana, book } = await clinic();
    await book();
    expect(await ringsFor(ana)).toEqual(["05-09 09:00", "05-10 14:30"]);
    await passAt("14:31", "15:01");
    expect(titles(ana)).toEqual([REMINDER, REMINDER]);
    expect(new Set(pushes(ana).map(({ tag }) => tag)).size).toBe(1);
    expect(await inbox(ana)).toHaveLength(1);
  });

  test("follow the general choice, and a visit's own over it, also through a move", async () => {
    const { ana, book, move } = await clinic();
    const choose = (id: string, minutes: readonly number[] | null) =>
      chooseReminders(ana.actor, ana.patientId, id, minutes, world.now);
    const [, second, third] = [await book("09:00"), await book("11:00"), await book("12:00")];
    await choose(second.id, [5]);
    await choose(third.id, []);
    await choose(ana.patientId, PRESETS.often);
    await move(second.id, `${DAY} 16:00`, ana.actor);
    const { items } = await listChoices(ana.actor, ana.patientId, world.now);
    expect(items.map(({ minutes }) => minutes)).toEqual([PRESETS.often, [], [5]]);
    expect(await ringsFor(ana)).toEqual([
      ...["04-30", "05-02", "05-04", "05-06", "05-08"].map((date) => `${date} 09:00`),
      ...["08:30", "08:45", "15:55"].map((time) => `05-10 ${time}`),
    ]);
  });

  test("cannot be chosen for someone else's visit", async () => {
    const { book } = await clinic();
    const { actor, patientId } = await newAccount();
    const choosing = chooseReminders(actor, patientId, (await book()).id, []);
    await expect(choosing).rejects.toMatchObject({ status: 404 });
  });

  test("make up no ring from before the booking, and ring once after downtime", async () => {
    const { ana, book } = await clinic();
    await book("09:00");
    await book("15:00");
    world.jumpTo(`${DAY} 09:05`);
    await book("16:00");
    await passAt("14:45");
    expect(titles(ana)).toEqual([REMINDER]);
  });

  test("never ring at the old time of a visit that moved or was cancelled", async () => {
    const { ana, book, move } = await clinic();
    await cancelVisit(ana.actor, (await book("09:00")).id, {}, world.now);
    await move((await book()).id, "2027-05-12 10:00", ana.actor);
    expect(await ringsFor(ana)).toEqual(["05-11 04:00", "05-12 09:30"]);
  });

  test("are called off on their way, and one on show is silently replaced", async () => {
    const { ana, book, move } = await clinic();
    const { id } = await book();
    world.jumpTo("2027-05-09 09:00");
    await ringVisits(world.now);
    await move(id, "2027-05-12 15:00", ana.actor);
    await passAt("2027-05-09 09:01");
    expect(titles(ana)).toEqual([]);

    await passAt("2027-05-11 09:00");
    await cancelVisit(ana.actor, id, {}, world.now);
    await passAt("2027-05-11 09:01");
    const [reminder, replacement] = pushes(ana);
    expect(replacement).toMatchObject({ tag: reminder!.tag, data: { silent: true } });
    expect(await inbox(ana)).toEqual([]);
  });

  test("wait for the end of quiet hours, unless the visit is near", async () => {
    const { ana, book } = await clinic();
    const hours = { isOn: true, from: "22:00", until: "08:45", sendAfter: true, timeZone: ZONE };
    await setQuietHours(ana.actor, hours);
    await book("09:00");
    await passAt("2027-05-09 03:00");
    expect(titles(ana)).toHaveLength(0);
    await passAt("2027-05-09 08:45", "08:30");
    expect(titles(ana)).toHaveLength(2);
  });

  test("ring a dependant's on the guardian's phone", async () => {
    const { ana, book } = await clinic();
    const child = { name: "Lia", birthDate: "2020-01-01", timeZone: ZONE };
    const { value } = await world.write(() => addDependant(ana.actor, child));
    await book("15:00", { actor: ana.actor, patientId: value.id });
    await passAt("14:30");
    expect(titles(ana)).toEqual(["Lia’s visit: Monday 10 May at 15:00"]);
  });

  test("ring a visit elsewhere, with its place only where details are allowed", async () => {
    const { ana } = await clinic();
    const visit = { id: newId(), patientId: ana.patientId, timeZone: ZONE, isElsewhere: true };
    const more = { start: at(`${DAY} 15:00`), detail: "Cardiology\nCity Hospital" };
    const reminderMinutes = [120, 60, 30];
    await transaction((tx) => planVisit(tx, { ...visit, ...more, reminderMinutes }, world.now));
    await passAt("13:00");
    await ana.set({ namesInNotifications: true });
    await passAt("14:00");
    await transaction((tx) => forgetVisit(tx, visit.id, world.now));
    await passAt("14:30");
    expect(pushes(ana).map(({ body }) => body)).toEqual([
      "Open it to see where.",
      "Cardiology, City Hospital.",
      "Its earlier reminder no longer holds.",
    ]);
  });
});

test("a confirmation holds for the time that the patient saw", async () => {
  const { ana, book, move } = await clinic();
  const { id, start } = await book();
  const confirm = () => confirmVisit(ana.actor, id, { start }, world.now);
  const { confirmedAt } = await confirm();
  expect(confirmedAt).toBe(new Date(world.now).toISOString());
  world.now += 1000;
  expect(await confirm()).toMatchObject({ confirmedAt });
  expect(await move(id, `${DAY} 16:00`)).toMatchObject({ confirmedAt: null });
  await expect(confirm()).rejects.toMatchObject({ code: "visitMoved" });
  await cancelVisit(ana.actor, id, {}, world.now);
  await expect(confirm()).rejects.toMatchObject({ code: "wrongStatus" });
});

describe("notices", () => {
  test("tell of what the clinic does, with its reason in the inbox only", async () => {
    const { ana, desk, book, move } = await clinic();
    const byDesk = { actor: desk.actor, patientId: ana.patientId };
    const visits = [await book("09:00", byDesk), await book("10:00", byDesk)];
    await passAt("2027-04-20 12:01");
    await move(visits[0]!.id, "2027-05-11 09:00", desk.actor, "The doctor is away");
    await passAt("2027-04-20 12:02");
    expect((await inbox(ana))[0]!.body).toBe(
      "It is no longer on Monday 10 May at 09:00. Reason: The doctor is away",
    );
    for (const { id } of visits) await cancelVisit(desk.actor, id, {}, world.now);
    await passAt("2027-04-20 12:03");
    expect(titles(ana)).toEqual([
      "2 visits are booked for you, from Monday 10 May at 09:00",
      "Your visit has moved to Tuesday 11 May at 09:00",
      "Your visit on Tuesday 11 May at 09:00 is cancelled, with 1 more",
    ]);
    expect(JSON.stringify(pushes(ana))).not.toContain("away");
  });

  test("reach the carer who booked, and are mailed where there is no push", async () => {
    withMail();
    const { desk, book } = await clinic();
    const [bea, caio] = [await newAccount({ name: "Bea" }), await world.newPerson()];
    await link(bea.patientId, caio.id);
    const { id } = await book("15:00", { actor: caio.actor, patientId: bea.patientId });
    await passAt("2027-04-20 12:01");
    await cancelVisit(desk.actor, id, {}, world.now);
    await passAt("2027-04-20 12:02");
    expect(titles(caio).at(-1)).toBe("Bea’s visit on Monday 10 May at 15:00 is cancelled");
    expect(subjectsFor(bea.email).slice(-2)).toEqual([
      "A visit is booked for you: Monday 10 May at 15:00",
      "Your visit on Monday 10 May at 15:00 is cancelled",
    ]);
  });

  test("are mailed to a registered patient with no account, as are reminders", async () => {
    withMail();
    const { desk, book, move } = await clinic();
    const email = "otto@example.org";
    const otto = { name: "Otto Lang", birthDate: "1941-02-03", timeZone: ZONE, email, cards: [] };
    const { value } = await registerPatient(desk.actor, otto);
    const { id } = await book("09:00", { actor: desk.actor, patientId: value.id });
    await passAt("2027-04-20 12:01");
    await move(id, `${DAY} 10:00`);
    await move(id, `${DAY} 15:00`);
    await passAt("2027-04-20 12:02", "14:30", "14:35");
    expect(subjectsFor(email)).toEqual([
      "A visit is booked for you: Monday 10 May at 09:00",
      "Your visit has moved to Monday 10 May at 15:00",
      REMINDER,
    ]);
    expect(mailbox.lettersTo(email)[0]!.link).toBe("");
  });

  test("take a request to reception and its answer back, and ring only once it is approved", async () => {
    withMail();
    const { ana, desk, book, step } = await clinic({ service: { booking: "request" } });
    const [first, second] = [await book("15:00"), await book("16:00")];
    await passAt("2027-04-20 12:01", "2027-05-09 11:00");
    expect(subjectsFor(desk.email)).toContain("A visit is requested for Monday 10 May at 15:00");
    await step(first.id, "booked");
    await passAt("2027-05-09 11:01");
    await step(second.id, "declined", "A referral is needed");
    await passAt("2027-05-09 11:02", "14:30", "15:30");
    expect(titles(ana)).toEqual([
      "Your visit on Monday 10 May at 15:00 is approved",
      "The clinic cannot give you the visit on Monday 10 May at 16:00",
      REMINDER,
    ]);
  });
});

describe("running late", () => {
  const late = (person: Person) => titles(person).filter((title) => /late|on time/.test(title));

  test("is worked out from the diary, told once, and again on a real change", async () => {
    const { ana, book, step } = await clinic();
    const first = await book("09:00", await newAccount());
    await book("09:30");
    world.jumpTo(`${DAY} 08:55`);
    await step(first.id, "arrived");
    await passAt("09:10");
    expect(late(ana)).toEqual([]);
    world.jumpTo(`${DAY} 09:20`);
    await step(first.id, "inConsultation");
    await passAt("09:21", "09:25");
    await step(first.id, "done");
    await passAt("09:26", "09:27");
    expect(late(ana)).toEqual([
      "Your visit at 09:30 is running about 20 minutes late",
      "Your visit at 09:30 is on time again",
    ]);
  });

  test("can be stated by reception, for the next hours only", async () => {
    const { practice, desk, ana, book } = await clinic();
    await book("10:00");
    await book("16:00");
    world.jumpTo(`${DAY} 09:00`);
    for (const minutes of [10, 20, 25, 45]) {
      await stateDelay(desk.actor, practice.doctor.id, minutes, world.now);
      await world.pass();
    }
    await passAt("14:00");
    expect(late(ana)).toEqual([
      "Your visit at 10:00 is running about 20 minutes late",
      "Your visit at 10:00 is running about 45 minutes late",
    ]);
  });
});

test("a clinician is reminded once before their day, as they choose", async () => {
  withMail();
  const roster = { weekly: everyDay("09:00", "17:00").filter(({ weekday }) => weekday !== "tue") };
  const { practice, desk, ana, book } = await clinic({ roster });
  const { doctor } = practice;
  await book();
  const offRoster = { actor: desk.actor, patientId: ana.patientId };
  await practice.book(offRoster, "2027-05-11 11:00", world.now, { offRoster: true });
  await passAt("07:59");
  expect(await inbox(doctor)).toEqual([]);
  await passAt("08:00", "08:01", "14:10");
  expect(await inbox(doctor)).toMatchObject([{ body: "1 visit is booked so far." }]);
  await setDutyChoice(doctor.actor, { minutesBefore: 15 });
  await passAt("2027-05-11 10:45");
  await setDutyChoice(doctor.actor, { minutesBefore: null });
  await passAt("2027-05-12 08:50");
  expect(subjectsFor(doctor.email)).toEqual([
    "You are on duty on Monday 10 May from 09:00",
    "You are on duty on Tuesday 11 May from 11:00",
  ]);
});

import { randomUUID } from "node:crypto";
import { beforeAll, describe, expect, test, vi } from "vitest";
import { createAccount } from "@/lib/accounts/server/create";
import { inviteAgain, inviteColleague } from "@/lib/accounts/server/invitations";
import { actorForEmail } from "@/lib/accounts/server/me";
import { readLink, setPasswordByLink } from "@/lib/accounts/server/reset";
import { changeJobs, listStaff } from "@/lib/accounts/server/staff";
import { findAlternatives } from "@/lib/booking/server/alternatives";
import { cancelVisit, moveVisit } from "@/lib/booking/server/change";
import { keepVisit, listHitVisits, unkeepVisit } from "@/lib/booking/server/hits";
import { newRosterSchema } from "@/lib/clinic/schema";
import { addLeave, removeLeave } from "@/lib/clinic/server/leave";
import { changeProfile } from "@/lib/clinic/server/practitioners";
import { addRoom, changeRoom } from "@/lib/clinic/server/rooms";
import { getRoster, putRoster } from "@/lib/clinic/server/rosters";
import { changeRules } from "@/lib/clinic/server/rules";
import { changeService } from "@/lib/clinic/server/services";
import { addSite, changeSite } from "@/lib/clinic/server/sites";
import { addDemoClinic } from "@/lib/demo/server/clinic";
import type { Actor } from "@/lib/platform/access/actor";
import { db } from "@/lib/platform/db/db";
import { canSendMail, sendMail } from "@/lib/platform/mail/mail";
import { newAccount } from "@/tests/support/accounts";
import { everyDay, newPractice } from "@/tests/support/clinic";
import { freshDatabase } from "@/tests/support/database";
import { PASSWORD, tokenOf } from "@/tests/support/people";

vi.mock("@/lib/platform/mail/mail", () => ({ canSendMail: vi.fn(), sendMail: vi.fn() }));

const NOW = Date.parse("2027-05-03T08:00:00Z");
const timeZone = "Europe/Berlin";
let admin: Actor;

beforeAll(freshDatabase);
beforeAll(async () => {
  admin = (await newAccount({ roles: ["admin"] })).actor;
});

/** A practice in a room of its own site, with a visit on Monday 10 May at 10:00. */
async function booked() {
  const site = (await addSite(admin, { name: randomUUID(), timeZone })).value;
  const room = (await addRoom(admin, { name: "Room 1", siteId: site.id })).value;
  const place = { siteId: site.id, roomId: room.id };
  const practice = await newPractice({ roster: { weekly: everyDay("09:00", "17:00", place) } });
  const patient = await newAccount();
  const visit = await practice.book(patient, "2027-05-10 10:00", NOW);
  const practitionerId = practice.doctor.id;
  return {
    ...{ ...practice, site, room, place, patient, visit },
    async causes() {
      const { items } = await listHitVisits(admin, { practitionerId, limit: 100 }, NOW);
      return items.map(({ causes }) => causes.join());
    },
    async reroster(change: object) {
      await putRoster(admin, practitionerId, {
        ...(await getRoster(admin, practitionerId)),
        ...change,
      });
    },
    async away(from: string, to: string) {
      const times = { start: practice.iso(from), end: practice.iso(to) };
      return (await addLeave(practice.doctor.actor, practitionerId, times)).value;
    },
  };
}

describe("the set-up", () => {
  test("a site is refused with the cause, and stays as it was", async () => {
    const input = { id: randomUUID(), name: "North", timeZone };
    const site = (await addSite(admin, input)).value;
    const change = (fields: object) => changeSite(admin, site.id, fields);
    const hours = [...everyDay("08:00", "12:00"), ...everyDay("11:00", "13:00")];
    const holiday = { date: "2027-01-01", name: "" };
    await expect(change({ latitude: 1 })).rejects.toThrow(/both latitude/);
    await expect(change({ hours })).rejects.toThrow(/overlap at 11:00/);
    await expect(change({ holidays: [holiday, holiday] })).rejects.toThrow(/twice/);
    await expect(addSite(admin, { name: "north", timeZone })).rejects.toMatchObject({
      code: "nameTaken",
    });
    expect((await addSite(admin, input)).value).toEqual(site);
  });

  test("an archived service offers nothing, and keeps its visits", async () => {
    const { service, starts, causes } = await booked();
    await changeService(admin, service.id, { isArchived: true });
    expect([await starts("2027-05-11", undefined, NOW), await causes()]).toEqual([[], []]);
    await changeService(admin, service.id, { isArchived: false, minutes: 240 });
    expect(await starts("2027-05-11", undefined, NOW)).toEqual([
      "2027-05-11 09:00",
      "2027-05-11 13:00",
    ]);
  });

  test("a changed rule holds at once", async () => {
    const { patient, visit } = await booked();
    const cancel = () => cancelVisit(patient.actor, visit.id, {}, NOW);
    await changeRules(admin, { cancelHours: 240 });
    await expect(cancel()).rejects.toMatchObject({ code: "tooLate" });
    await changeRules(admin, { cancelHours: 24 });
    expect((await cancel()).status).toBe("cancelled");
  });

  test("clinicians keep their own profile and leave, and nobody else's", async () => {
    const { doctor, away } = await booked();
    const other = (await newAccount({ roles: ["nurse"] })).actor;
    const leave = await away("2027-06-01 00:00", "2027-06-02 00:00");
    const refused = { status: 403 };
    await expect(removeLeave(other, leave.id)).rejects.toMatchObject(refused);
    await expect(addLeave(other, doctor.id, leave)).rejects.toMatchObject(refused);
    await expect(changeProfile(other, doctor.id, { title: "X" })).rejects.toMatchObject(refused);
    await expect(away("2027-06-02 00:00", "2027-06-01 00:00")).rejects.toThrow(/later/);
    expect((await changeProfile(other, other.accountId, { title: "X" })).title).toBe("X");
  });
});

describe("hit visits", () => {
  test("each kind of change hits, and taking it back ends that", async () => {
    const { site, room, place, service, causes, reroster, away, doctor } = await booked();
    const seen = [await causes()];
    const look = async (change: Promise<unknown>) =>
      change.then(causes).then((all) => seen.push(all));
    const leave = await away("2027-05-10 10:29", "2027-05-10 12:00");
    seen.push(await causes());
    await removeLeave(doctor.actor, leave.id);
    await look(changeSite(admin, site.id, { holidays: [{ date: "2027-05-10", name: "" }] }));
    await look(changeSite(admin, site.id, { holidays: [], hours: everyDay("10:15", "18:00") }));
    await look(changeSite(admin, site.id, { hours: [] }));
    await look(reroster({ breaks: everyDay("10:00", "10:10") }));
    await look(reroster({ breaks: [], serviceIds: [] }));
    await look(reroster({ serviceIds: [service.id], weekly: everyDay("09:05", "17:00", place) }));
    await look(changeRoom(admin, room.id, { isArchived: true }));
    expect(seen.map(String)).toEqual([
      "",
      "leave",
      "closed",
      "closed",
      "",
      "offDuty",
      "notGiven",
      "",
      "roomGone",
    ]);
  });

  test("the nearest slots avoid the patient's other visits, and moving settles it", async () => {
    const { visit, patient, service, away, causes, iso } = await booked();
    const colleague = await newAccount({ roles: ["doctor"] });
    const roster = { timeZone, serviceIds: [service.id], weekly: everyDay("14:00", "16:00") };
    await putRoster(admin, colleague.id, newRosterSchema.parse(roster));
    await (await newPractice()).book(patient, "2027-05-11 10:00", NOW);
    await away("2027-05-08 00:00", "2027-05-11 00:00");

    const { same, other } = await findAlternatives(admin, visit.id, NOW);
    expect(same?.start).toBe(iso("2027-05-11 09:30"));
    expect(other).toMatchObject({ start: iso("2027-05-10 14:00"), practitionerId: colleague.id });
    await moveVisit(admin, visit.id, same!, NOW);
    expect(await causes()).toEqual([]);
  });

  test("a visit follows its doctor to another room at the same time, once", async () => {
    const { visit, site, reroster, causes } = await booked();
    const { id: roomId } = (await addRoom(admin, { name: "Room 2", siteId: site.id })).value;
    await reroster({ weekly: everyDay("09:00", "17:00", { siteId: site.id, roomId }) });
    expect(await causes()).toEqual(["elsewhere"]);
    const { same } = await findAlternatives(admin, visit.id, NOW);
    const move = () =>
      moveVisit(admin, visit.id, { ...same!, asRostered: true, baseRevision: 0 }, NOW);
    await move();
    expect(await move()).toMatchObject({ start: visit.start, roomId, revision: 1 });
    expect(await causes()).toEqual([]);
  });

  test("what staff chose or kept is no hit, until there is a new cause", async () => {
    const { visit, book, patient, reroster, away, causes } = await booked();
    await book({ ...patient, actor: admin }, "2027-05-10 19:00", NOW, { offRoster: true });
    await reroster({ weekly: [] });
    expect(await causes()).toEqual(["offDuty"]);
    await keepVisit(admin, visit.id);
    expect(await causes()).toEqual([]);
    await unkeepVisit(admin, visit.id);
    expect(await causes()).toEqual(["offDuty"]);
    await keepVisit(admin, visit.id);
    await away("2027-05-10 00:00", "2027-05-11 00:00");
    expect(await causes()).toEqual(["leave,offDuty", "leave,offDuty"]);
  });
});

describe("staff", () => {
  async function invite(email = `${randomUUID()}@example.test`) {
    const input = { name: "Ana", email, jobs: ["nurse" as const], locale: "pt-BR" as const };
    return { email, ...(await inviteColleague(admin, input)).value };
  }

  test("a link works once, and a new one ends the old", async () => {
    const { accountId, email, url, delivery } = await invite();
    const standing = async () =>
      (await listStaff(admin, { limit: 1000 })).items.find(({ id }) => id === accountId);
    expect(delivery).toBe("byHand");
    expect(await standing()).toMatchObject({
      hasPassword: false,
      invitedUntil: expect.any(String),
    });
    await expect(invite(email)).rejects.toMatchObject({ code: "emailTaken" });

    const token = tokenOf((await inviteAgain(admin, accountId, {})).value.url!);
    await expect(readLink(tokenOf(url!))).rejects.toMatchObject({ code: "linkGone" });
    await setPasswordByLink({ token, password: PASSWORD }, "");
    await expect(readLink(token)).rejects.toMatchObject({ code: "linkGone" });
    expect(await standing()).toMatchObject({ hasPassword: true, invitedUntil: null });
    await expect(inviteAgain(admin, accountId, {})).rejects.toMatchObject({ code: "hasJoined" });
  });

  test("a link is mailed in its reader's language, and shown only if that fails", async () => {
    vi.mocked(canSendMail).mockReturnValueOnce(true).mockReturnValueOnce(true);
    const { email, ...invitation } = await invite();
    const { to, subject, text } = vi.mocked(sendMail).mock.lastCall![0];
    expect(invitation).toMatchObject({ delivery: "mailed", url: null });
    expect([to, subject]).toEqual([email, expect.stringMatching(/^Convite/)]);
    expect((await readLink(tokenOf(/^http\S+/m.exec(text)![0]))).email).toBe(email);
    vi.mocked(sendMail).mockRejectedValueOnce(new Error("refused"));
    expect(await invite()).toMatchObject({ delivery: "mailFailed", url: expect.any(String) });
  });

  test("someone who leaves is shut out, and their visits are hit", async () => {
    const { doctor, causes } = await booked();
    await changeJobs(admin, doctor.id, []);
    expect(await causes()).toEqual(["offDuty,notGiven"]);
    expect(await db().apiToken.count({ where: { accountId: doctor.id } })).toBe(0);
  });

  test("a patient keeps their record through a job, and the last admin theirs", async () => {
    const { id, email } = await newAccount();
    await changeJobs(admin, id, ["nurse"]);
    expect((await actorForEmail(email)).roles).toEqual(["patient", "nurse"]);
    await changeJobs(admin, id, []);
    expect((await actorForEmail(email)).roles).toEqual(["patient"]);
    await expect(changeJobs(admin, admin.accountId, [])).rejects.toMatchObject({
      code: "lastAdmin",
    });
  });
});

test("the demo's clinic has a day under way and no hit visit, and is made once", async () => {
  for (const role of ["admin", "doctor", "nurse", "therapist", "patient"] as const) {
    await createAccount({ email: `${role}@demo.test`, name: role, roles: [role], timeZone });
  }
  const evening = Date.parse("2027-04-06T17:10:00Z");
  const where = { practitioner: { account: { email: { endsWith: "@demo.test" } } } };
  const counts = () =>
    db().appointment.groupBy({ by: ["status"], where, _count: true, orderBy: { status: "asc" } });
  await addDemoClinic(timeZone, evening);
  const first = await counts();
  await addDemoClinic(timeZone, evening);
  expect(await counts()).toEqual(first);
  expect(first.map(({ status }) => status)).toEqual(
    expect.arrayContaining(["booked", "arrived", "inConsultation", "done", "noShow"]),
  );
  const { accountId: practitionerId } = await actorForEmail("therapist@demo.test");
  expect((await listHitVisits(admin, { practitionerId, limit: 1 }, evening)).total).toBe(0);
});

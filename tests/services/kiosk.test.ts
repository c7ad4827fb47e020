import { randomUUID } from "node:crypto";
import { beforeAll, describe, expect, onTestFinished, test, vi } from "vitest";
import { cancelVisit } from "@/lib/booking/server/change";
import { stepVisit } from "@/lib/booking/server/steps";
import { addDependant } from "@/lib/circle/server/dependants";
import { renewPairing, revokeDevice } from "@/lib/devices/server/manage";
import { pairDevice } from "@/lib/devices/server/pair";
import type { Proof } from "@/lib/kiosk/schema";
import { readBoard } from "@/lib/kiosk/server/board";
import { checkIn } from "@/lib/kiosk/server/check-in";
import { findArrival } from "@/lib/kiosk/server/find";
import type { Actor } from "@/lib/platform/access/actor";
import { authenticateDevice } from "@/lib/platform/access/device";
import { db } from "@/lib/platform/db/db";
import { DAY, MINUTE, toIso } from "@/lib/platform/time/zone";
import { detailsSchema, registrationSchema, searchSchema } from "@/lib/registry/schema";
import { checkClaim, claimRecord } from "@/lib/registry/server/claim";
import { getDetails, putDetails } from "@/lib/registry/server/details";
import { invitePatient, withdrawInvitation } from "@/lib/registry/server/invite";
import { registerPatient } from "@/lib/registry/server/register";
import { listDoubted, searchPatients } from "@/lib/registry/server/search";
import { newAccount } from "@/tests/support/accounts";
import { newPractice } from "@/tests/support/clinic";
import { freshDatabase } from "@/tests/support/database";
import { newDevice, newPairing, newSitePractice } from "@/tests/support/kiosk";
import { startMailbox } from "@/tests/support/mailbox";

let desk: Actor;
beforeAll(freshDatabase);
beforeAll(async () => {
  desk = (await newAccount({ roles: ["receptionist"] })).actor;
});

const refusal = (code: string) => expect.objectContaining({ code });
const outcomes = async (tries: Promise<unknown>[]) =>
  (await Promise.allSettled(tries)).map((each) => each.reason?.code ?? each.status).sort();

async function register(name: string, birthDate: string, more = {}) {
  const person = registrationSchema.parse({ name, birthDate, timeZone: "UTC", ...more });
  return (await registerPatient(desk, person)).value;
}

async function find(text: string) {
  return (await searchPatients(desk, searchSchema.parse({ text }))).items.map(({ name }) => name);
}

describe("the register", () => {
  const JOAO = "João da Conceição";
  const LUKASZ = "Łukasz O’Neill-Weiß";
  beforeAll(async () => {
    const cards = [{ kind: "cpf", number: "529.982.247-25" }];
    await register(JOAO, "1950-04-03", { phone: "+55 11 91234-5678", cards });
    const other = [{ kind: "other", number: "QQ 445566 C" }];
    await register(LUKASZ, "1981-11-30", { phone: "07700 900123", cards: other });
    await register("Ольга Петрова", "1950-04-03");
  });

  test.each([
    ["CONCEICAO joao", [JOAO]],
    ["joão".normalize("NFD"), [JOAO]],
    ["lukasz weiss", [LUKASZ]],
    ["o'neill", [LUKASZ]],
    ["ОЛЬГА", ["Ольга Петрова"]],
    ["3/4/1950", [JOAO, "Ольга Петрова"]],
    ["jo 1950-04-03", [JOAO]],
    ["(11) 91234-5678", [JOAO]],
    ["+44 7700 900123", [LUKASZ]],
    ["52998224725", [JOAO]],
    ["qq 445566 c", [LUKASZ]],
    ["ceicao", []],
    ["%", []],
    ["j_ao", []],
    ["529", []],
  ])("finds %s", async (text, names) => expect(await find(text)).toEqual(names));

  test("hides a person who uses Careloop alone, until they have a visit", async () => {
    const loner = await newAccount({ name: "Zofia Alone" });
    const own = { name: "Zofia Alone", birthDate: "1970-01-01", phone: "600 100 200" };
    await putDetails(loner.actor, loner.patientId, detailsSchema.parse(own));
    expect(await find("600100200")).toEqual([]);
    await expect(getDetails(desk, loner.patientId)).rejects.toEqual(refusal("notFound"));
    const practice = await newPractice();
    await practice.book(loner, `${practice.day(3)} 09:00`);
    expect(await find("600100200")).toEqual(["Zofia Alone"]);
    expect(await getDetails(desk, loner.patientId)).toMatchObject({ ...own, holder: "account" });
  });

  test.each([
    ["Joao Conceicao", "1950-04-03", {}, ["name", "birthDate"]],
    ["Joao da Conseição", "1950-04-03", {}, ["name", "birthDate"]],
    [JOAO, "1950-03-04", {}, ["name"]],
    ["New Name", "1950-04-03", { phone: "91234 5678" }, ["birthDate", "phone"]],
    ["Else", "2001-01-01", { cards: [{ kind: "cpf", number: "52998224725" }] }, ["card"]],
  ])("warns of a duplicate: %s, %s", async (name, born, more, shares) => {
    const extra = { duplicates: [{ name: JOAO, shares }] };
    await expect(register(name, born, more)).rejects.toMatchObject({ status: 409, extra });
  });

  test("lets relatives and namesakes in, and anyone whom reception calls new", async () => {
    await register("Ana Lima Reis", "1960-05-06", { phone: "3333 4444" });
    await register("Pedro Lima Reis", "1990-01-02", { phone: "3333 4444" });
    await register("Ana Lima Reis", "1999-12-01");
    await register("Ana Lima Reis", "1960-05-06", { isSomeoneNew: true });
    expect(await find("reis")).toHaveLength(4);
  });

  test("makes one record of a replay, and of two desks at once", async () => {
    const id = randomUUID();
    await Promise.all([1, 2].map(() => register("Rita Replay", "1940-02-02", { id })));
    const both = [1, 2].map(() => register("Tom Twice", "1941-03-03"));
    expect(await outcomes(both)).toEqual(["fulfilled", "likelyDuplicate"]);
    expect(await find("replay")).toHaveLength(1);
    const taken = { id: (await newAccount()).patientId };
    await expect(register("Ida Id", "1942-04-04", taken)).rejects.toEqual(refusal("idInUse"));
  });

  test.each([
    ["cards.0.number", "1950-01-01", { cards: [{ kind: "nhs", number: "943 476 5871" }] }],
    ["cards.0.number", "1950-01-01", { cards: [{ kind: "pesel", number: "44051401359" }] }],
    ["phone", "1950-01-01", { phone: "call my son" }],
    ["birthDate", "2150-01-01", {}],
  ])("names the field at fault: %s", async (field, born, more) => {
    const extra = { errors: [{ field }] };
    await expect(register("Bad", born, more)).rejects.toMatchObject({ status: 422, extra });
  });
});

describe("an invitation", () => {
  const birthDate = "1955-06-07";
  async function invited() {
    const { id } = await register("Ivy Invited", birthDate, { isSomeoneNew: true });
    return { id, claim: { code: (await invitePatient(desk, id, {})).code, birthDate } };
  }

  test("hands the record to one empty account, once", async () => {
    const { id, claim } = await invited();
    const accounts = [await newAccount(), await newAccount()];
    const typed = { birthDate, code: claim.code.toLowerCase().replaceAll("-", " ") };
    const whose = await checkClaim(accounts[0]!.actor, typed);
    expect(whose).toEqual({ patientId: id, name: "Ivy Invited" });
    const tries = accounts.map(({ actor }) => claimRecord(actor, claim));
    expect(await outcomes(tries)).toEqual(["codeUnknown", "fulfilled"]);
    const accountId = { in: accounts.map((account) => account.id) };
    const records = await db().patient.findMany({ where: { accountId } });
    expect(records.map((record) => record.id === id).sort()).toEqual([false, true]);
    await expect(invitePatient(desk, id, {})).rejects.toEqual(refusal("recordHeld"));
  });

  test("ends after five wrong birth dates, even when they come at once", async () => {
    const { claim } = await invited();
    const { actor } = await newAccount();
    const guesses = [1, 2, 3, 4, 5, 6].map((day) =>
      checkClaim(actor, { ...claim, birthDate: `1955-01-0${day}` }),
    );
    expect((await outcomes(guesses)).filter((code) => code === "wrongBirthDate")).toHaveLength(4);
    await expect(claimRecord(actor, claim)).rejects.toEqual(refusal("codeUnknown"));
  });

  test("ends with time, a newer one, or a withdrawal", async () => {
    const { id, claim } = await invited();
    const { actor } = await newAccount();
    const gone = refusal("codeUnknown");
    await expect(claimRecord(actor, claim, Date.now() + 7 * DAY)).rejects.toEqual(gone);
    const { code } = await invitePatient(desk, id, {});
    await expect(claimRecord(actor, claim)).rejects.toEqual(gone);
    await withdrawInvitation(desk, id);
    await expect(claimRecord(actor, { code, birthDate })).rejects.toEqual(gone);
  });

  test("is mailed with no name in it, and ends when that address is corrected", async () => {
    const email = "wrong@example.test";
    const patient = await register("Mona Mailed", birthDate, { email });
    expect((await invitePatient(desk, patient.id, { mailIn: "en" })).isMailed).toBe(false);
    const mailbox = await startMailbox();
    onTestFinished(mailbox.stop);
    vi.stubEnv("SMTP_URL", mailbox.env.SMTP_URL);
    onTestFinished(() => void vi.unstubAllEnvs());
    const { code, url } = await invitePatient(desk, patient.id, { mailIn: "pt-BR" });
    const text = expect.not.stringContaining("Mona");
    expect(mailbox.lettersTo(email)).toEqual([{ to: [email], link: url, text }]);

    await putDetails(desk, patient.id, { ...patient, email: "right@example.test" });
    const claiming = claimRecord((await newAccount()).actor, { code, birthDate });
    await expect(claiming).rejects.toEqual(refusal("codeUnknown"));
  });

  test("is refused to its issuer, to another person, and where visits would be lost", async () => {
    const { claim } = await invited();
    await expect(claimRecord(desk, claim)).rejects.toEqual(refusal("ownInvitation"));
    const son = await newAccount();
    const details = detailsSchema.parse({ name: "Son", birthDate: "1985-01-01" });
    await putDetails(son.actor, son.patientId, details);
    await expect(claimRecord(son.actor, claim)).rejects.toEqual(refusal("otherPerson"));
    const [booker, practice] = [await newAccount(), await newPractice()];
    await practice.book(booker, `${practice.day(3)} 09:00`);
    await expect(claimRecord(booker.actor, claim)).rejects.toEqual(refusal("recordInUse"));
  });

  test("cannot take a dependant from their guardian", async () => {
    const [{ actor }, practice] = [await newAccount(), await newPractice()];
    const child = (await addDependant(actor, { name: "Kid", birthDate, timeZone: "UTC" })).value;
    await practice.book({ actor, patientId: child.id }, `${practice.day(3)} 09:00`);
    await expect(invitePatient(desk, child.id, {})).rejects.toEqual(refusal("recordHeld"));
  });
});

describe("a kiosk", () => {
  const DATE = "2027-05-10";
  const birthDate = "1948-09-10";
  let people = 0;

  async function waitingRoom() {
    const practice = await newSitePractice("America/Sao_Paulo");
    const at = (time: string) => practice.at(`${DATE} ${time}`);
    const kiosk = await newDevice("kiosk", practice.site.id);

    async function expected(time: string, date = DATE) {
      const cardNumber = `CARD${++people}`;
      const contact = { phone: "07700 900456", email: "kim@example.test", address: "12 Long Lane" };
      const more = { ...contact, cards: [{ kind: "other", number: cardNumber }] };
      const { id } = await register("Kim Kiosk", birthDate, { ...more, isSomeoneNew: true });
      const visit = await practice.book(
        { actor: desk, patientId: id },
        `${date} ${time}`,
        at("07:00"),
      );
      return { visit, qr: { code: visit.checkInCode }, card: { cardNumber, birthDate } };
    }

    async function arrive(proof: Proof, time: string, areDetailsRight = true) {
      const { pass } = await findArrival(kiosk, proof, at(time));
      return checkIn(kiosk, { pass, areDetailsRight }, at(time));
    }
    return { practice, kiosk, at, expected, arrive };
  }

  test("checks in by QR or card, once, and shows contact details in part only", async () => {
    const { kiosk, at, expected, arrive } = await waitingRoom();
    const [first, second] = [await expected("09:00"), await expected("09:30")];
    expect(await findArrival(kiosk, first.qr, at("08:40"))).toEqual({
      pass: expect.any(String),
      name: "Kim Kiosk",
      phone: "••• 0456",
      email: "ki•••@example.test",
      address: "12 Lon•••",
      start: "2027-05-10T09:00:00-03:00",
      practitioner: "Dr Test",
      checkedIn: null,
    });
    const twice = await Promise.all([arrive(first.qr, "08:40"), arrive(first.card, "08:40")]);
    expect(twice).toEqual(Array(2).fill({ ticket: "A1", waitMinutes: 20 }));
    expect(await arrive(second.card, "08:45", false)).toEqual({ ticket: "A2", waitMinutes: 45 });
    expect((await findArrival(kiosk, first.card, at("08:50"))).checkedIn?.ticket).toBe("A1");

    const [doubted] = (await listDoubted(desk)).items;
    expect(doubted?.id).toBe(second.visit.patientId);
    await putDetails(desk, doubted!.id, doubted!);
    expect((await listDoubted(desk)).items).toEqual([]);
  });

  test("adds the doctor's delay to the wait, and the board calls numbers only", async () => {
    const { practice, at, expected, arrive } = await waitingRoom();
    const [first, second] = [await expected("09:00"), await expected("09:30")];
    await arrive(first.qr, "08:55");
    await stepVisit(desk, first.visit.id, { status: "inConsultation" }, at("09:20"));
    expect((await arrive(second.qr, "09:25")).waitMinutes).toBe(25);

    const board = await newDevice("board", practice.site.id);
    const called = [{ ticket: "A1", room: "Room 4", calledAt: toIso(at("09:20")) }];
    expect(await readBoard(board, at("23:59"))).toEqual({ called, waiting: ["A2"] });
    const empty = { called: [], waiting: [] };
    expect(await readBoard(board, at("00:01") + DAY)).toEqual(empty);
    const elsewhere = { ...board, siteId: (await newSitePractice()).site.id };
    expect(await readBoard(elsewhere, at("09:30"))).toEqual(empty);
  });

  test("says why it cannot check a visit in, and gives a guesser one answer", async () => {
    const { kiosk, at, expected, arrive } = await waitingRoom();
    const [today, later] = [await expected("10:00"), await expected("10:00", "2027-05-11")];
    const refuses = (proof: Proof, code: string, time = "09:00", device = kiosk) =>
      expect(findArrival(device, proof, at(time))).rejects.toEqual(refusal(code));
    await refuses(later.qr, "otherDay");
    await refuses(today.qr, "otherSite", "09:00", (await waitingRoom()).kiosk);
    await refuses(today.qr, "seeReception", "10:30");
    await refuses(later.card, "noVisit");
    await refuses({ ...today.card, birthDate: "1948-10-09" }, "noVisit");
    await refuses({ cardNumber: "0000", birthDate }, "noVisit");

    const twin = await expected("11:00");
    const cards = [{ kind: "other", number: today.card.cardNumber }];
    const same = detailsSchema.parse({ name: "Twin", birthDate, cards });
    await putDetails(desk, twin.visit.patientId, same);
    await refuses(today.card, "noVisit");
    expect((await arrive(today.qr, "10:29")).ticket).toBe("A1");
  });

  test("honours a pass on its own kiosk only, briefly, and while the visit stands", async () => {
    const { kiosk, at, expected } = await waitingRoom();
    const { visit, qr } = await expected("10:00");
    const answer = { ...(await findArrival(kiosk, qr, at("09:00"))), areDetailsRight: true };
    const unknown = refusal("passUnknown");
    const other = await newDevice("kiosk", kiosk.siteId);
    await expect(checkIn(other, answer, at("09:01"))).rejects.toEqual(unknown);
    await expect(checkIn(kiosk, answer, at("09:05"))).rejects.toEqual(unknown);
    await expect(checkIn(kiosk, { ...answer, pass: visit.id }, at("09:01"))).rejects.toEqual(
      unknown,
    );
    await cancelVisit(desk, visit.id, { reason: "Doctor away" }, at("09:01"));
    await expect(checkIn(kiosk, answer, at("09:02"))).rejects.toEqual(refusal("cancelledVisit"));
  });

  test("limits attempts by card and by kiosk, and QR codes go on working", async () => {
    const { kiosk, at, expected, arrive } = await waitingRoom();
    const { card, qr } = await expected("10:00");
    vi.stubEnv("RATE_LIMITS", "on");
    onTestFinished(() => void vi.unstubAllEnvs());
    const guess = (count: number, cardNumber: (each: number) => string) =>
      outcomes(
        Array.from({ length: count }, (_, each) =>
          findArrival(
            kiosk,
            { cardNumber: cardNumber(each), birthDate: "1900-01-01" },
            at("09:00"),
          ),
        ),
      );
    const spellings = await guess(6, (each) => card.cardNumber.toLowerCase() + "-".repeat(each));
    expect(spellings).toEqual([...Array(5).fill("noVisit"), "tooOften"]);
    await expect(arrive(card, "09:00")).rejects.toEqual(refusal("tooOften"));
    expect(await guess(26, (each) => `X00${each}`)).toEqual([
      ...Array(25).fill("noVisit"),
      "tooOften",
    ]);
    expect((await arrive(qr, "09:00")).ticket).toBe("A1");
  });

  test("is paired by a fresh code, once, and ends when it is renewed or revoked", async () => {
    const { practice } = await waitingRoom();
    const { id, code } = await newPairing("kiosk", practice.site.id);
    const gone = refusal("codeUnknown");
    await expect(pairDevice(code, "a", Date.now() + 15 * MINUTE)).rejects.toEqual(gone);
    const holder = ({ token }: { token: string }) =>
      authenticateDevice({ headers: new Headers({ authorization: `Bearer ${token}` }) });
    const first = await pairDevice(code.toLowerCase(), "a");
    await expect(pairDevice(code, "a")).rejects.toEqual(gone);
    expect(await holder(first)).toEqual({ id, kind: "kiosk", siteId: practice.site.id });
    const second = await pairDevice((await renewPairing(practice.admin, id)).code, "a");
    expect([await holder(first), (await holder(second))?.id]).toEqual([null, id]);
    await revokeDevice(practice.admin, id);
    expect(await holder(second)).toBeNull();
  });
});

import fc from "fast-check";
import { beforeAll, afterEach, expect, test, vi } from "vitest";
import type { NewDoseEvent } from "@/lib/doses/schema";
import { recordDoseEvent } from "@/lib/doses/server/record";
import type { Rule } from "@/lib/dosing/schema";
import { addMedication } from "@/lib/medications/server/add";
import { getMedication } from "@/lib/medications/server/read";
import { updateMedication } from "@/lib/medications/server/update";
import { db } from "@/lib/platform/db/db";
import { addDays } from "@/lib/platform/time/days";
import { instantToWall, toIso, wallToInstant } from "@/lib/platform/time/zone";
import type { NewStockEntry, StockChange } from "@/lib/stock/schema";
import { checkStocks } from "@/lib/stock/server/check";
import { recordStockEntry } from "@/lib/stock/server/entries";
import { getStock } from "@/lib/stock/server/read";
import { changeStock } from "@/lib/stock/server/settings";
import { newAccount } from "@/tests/support/accounts";
import { SEEDED } from "@/tests/support/arbitrary-schedules";
import { newCarer } from "@/tests/support/circle";
import { freshDatabase } from "@/tests/support/database";
import { daily, scheduleOf } from "@/tests/support/regimens";

const zone = "America/Sao_Paulo";
const AS_NEEDED: Rule = { kind: "asNeeded", quantity: 1 };
const instant = (wall: string) => wallToInstant(`2027-${wall.slice(0, 5)}`, wall.slice(6), zone);
/** "01-04 08:00", in 2027. */
const setClock = (wall: string) => vi.setSystemTime(instant(wall));

function checkAt(wall: string) {
  setClock(wall);
  return checkStocks(Date.now());
}

beforeAll(freshDatabase);
afterEach(async () => {
  vi.useRealTimers();
  await db().patient.deleteMany();
});

/** As "01-06 09:00 stockLow 01-13": when, what, and the date that it names. */
async function inboxOf({ id: accountId }: { id: string }) {
  const rows = await db().notification.findMany({
    where: { accountId },
    orderBy: [{ createdAt: "asc" }, { kind: "asc" }],
  });
  return rows.map(({ createdAt, kind, date }) => {
    const wall = instantToWall(createdAt.getTime(), zone);
    return `${wall.date.slice(5)} ${wall.time} ${kind} ${date?.toISOString().slice(5, 10) ?? ""}`.trim();
  });
}

async function newStock(...rules: Rule[]) {
  setClock("01-03 10:00");
  const patient = await newAccount({ zone });
  const { actor, patientId } = patient;
  const schedule = { start: "2027-01-04", phases: [{ rules }] };
  const input = { name: "Testamol", unit: "tablet", schedule };
  const { id } = (await addMedication(actor, patientId, input)).value;
  const where = [actor, patientId, id] as const;
  const record = async (event: NewDoseEvent) =>
    (await recordDoseEvent(actor, patientId, { medicationId: id, ...event })).value;
  const doseOn = (date: string) => `${id}_${date.replaceAll("-", "")}T0800`;
  return {
    ...{ patient, where, record, doseOn },
    enter: async (entry: NewStockEntry) => (await recordStockEntry(...where, entry)).value,
    set: (change: StockChange) => changeStock(...where, change),
    /** Takes each morning's dose, and says on how many of those days the stock was checked. */
    async live(from: string, days: number) {
      let checks = 0;
      for (let day = 0; day < days; day++) {
        const date = addDays(`2027-${from}`, day);
        setClock(`${date.slice(5)} 08:00`);
        await record({ doseId: doseOn(date), action: "taken" });
        checks += await checkAt(`${date.slice(5)} 09:00`);
      }
      return checks;
    },
  };
}

test("patient and carer are warned 7 days ahead and at 3 pills, once, and again after a refill", async () => {
  const stock = await newStock(daily({ "08:00": 1 }));
  const carer = await newCarer(stock.patient);
  await stock.enter({ kind: "count", quantity: 12 });
  expect(await stock.live("01-04", 10)).toBeLessThan(7);
  const first = ["01-09 09:00 stockLow 01-16", "01-12 09:00 stockFewLeft"];
  expect(await inboxOf(stock.patient)).toEqual(first);

  const mistake = await stock.enter({ kind: "refill", quantity: 100 });
  await stock.enter({ kind: "undo", replaces: mistake.id });
  await checkAt("01-13 10:00");
  expect(await inboxOf(carer)).toEqual(first);

  await stock.enter({ kind: "refill", quantity: 7 });
  await stock.live("01-14", 3);
  const again = "01-16 09:00 stockLow 01-23";
  expect(await inboxOf(stock.patient)).toEqual([...first, again]);
  expect(await inboxOf(carer)).toEqual([...first, "01-13 10:00 refilled", again]);
});

test("a warning that arises at night waits for 09:00, and two workers give it once", async () => {
  const stock = await newStock(AS_NEEDED);
  await stock.enter({ kind: "count", quantity: 4 });
  await checkAt("01-03 11:00");
  setClock("01-04 22:00");
  await stock.record({ action: "taken" });
  await checkAt("01-04 22:01");
  expect(await checkAt("01-05 08:59")).toBe(0);
  await Promise.all([checkAt("01-05 09:00"), checkAt("01-05 09:00")]);
  expect(await inboxOf(stock.patient)).toEqual(["01-05 09:00 stockFewLeft"]);
});

test("expiries are announced as many days ahead as was set, and nothing is read between", async () => {
  const stock = await newStock(daily({ "08:00": 1 }));
  await stock.set({ warnDays: 3, prescriptionExpiresOn: "2027-01-15" });
  await stock.enter({ kind: "refill", quantity: 100, expiresOn: "2027-01-10" });
  const checks = [];
  for (const day of ["03", "06", "07", "11", "12", "16"])
    checks.push(await checkAt(`01-${day} 12:00`));
  expect(checks).toEqual([1, 0, 1, 0, 1, 0]);
  expect(await inboxOf(stock.patient)).toEqual([
    "01-07 12:00 packExpiring 01-10",
    "01-12 12:00 prescriptionExpiring 01-15",
  ]);
});

test("a larger dose brings the warning forward, and a stopped medicine gives none", async () => {
  const [raised, stopped] = [
    await newStock(daily({ "08:00": 1 })),
    await newStock(daily({ "08:00": 1 })),
  ];
  await raised.enter({ kind: "count", quantity: 20 });
  await checkAt("01-03 11:00");
  const schedule = scheduleOf("2027-01-04", daily({ "08:00": 4 }));
  const edited = await updateMedication(...raised.where, { schedule });
  expect(edited.stock).toEqual({ quantity: 20, runsOutOn: "2027-01-09" });
  await stopped.enter({ kind: "count", quantity: 1 });
  await updateMedication(...stopped.where, { status: "archived" });
  await checkAt("01-03 11:01");
  expect(await inboxOf(raised.patient)).toEqual(["01-03 11:01 stockLow 01-09"]);
  expect(await inboxOf(stopped.patient)).toEqual([]);
});

test("the stored figure equals the whole ledger's after every write", async () => {
  const stock = await newStock(daily({ "08:00": 1 }), AS_NEEDED);
  const kinds = ["refill", "count", "undo", "skipped", "undone", "asNeeded", "correct"];
  const anyStep = fc.tuple(
    fc.constantFrom(...kinds, "taken", "taken", "taken"),
    fc.nat(5),
    fc.nat(9),
  );
  const entries: string[] = [];
  let last = await stock.record({ action: "taken" });

  for (const [index, [kind, back, size]] of fc
    .sample(anyStep, { ...SEEDED, numRuns: 60 })
    .entries()) {
    const today = addDays("2027-01-10", index);
    setClock(`${today.slice(5)} 12:00`);
    const date = addDays(today, -Math.floor(back / 2));
    const at = size % 3 === 0 ? undefined : toIso(instant(`${date.slice(5)} 1${size}:00`));
    const intake = { action: "taken", at, quantity: (size + 1) / 10, overLimit: true } as const;
    const doseId = stock.doseOn(date);
    if (kind === "refill" || kind === "count") {
      entries.push((await stock.enter({ kind, quantity: size + 1, at })).id);
    } else if (kind === "undo") {
      const replaces = entries.at(-1 - back);
      if (replaces) entries.push((await stock.enter({ kind, replaces })).id);
    } else if (kind === "skipped" || kind === "undone") {
      await stock.record({ doseId, action: kind, at });
    } else if (kind === "correct") {
      last = await stock.record({ ...intake, doseId: last.doseId ?? undefined, replaces: last.id });
    } else {
      last = await stock.record({ ...intake, doseId: kind === "taken" ? doseId : undefined });
    }
    const { quantity, runsOutOn } = await getStock(...stock.where);
    const expected = quantity === null ? null : { quantity, runsOutOn };
    expect((await getMedication(...stock.where)).stock, `step ${index}`).toEqual(expected);
  }
  expect(entries.length).toBeGreaterThan(5);
});

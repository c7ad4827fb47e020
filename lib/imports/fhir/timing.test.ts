import { expect, test } from "vitest";
import { dosage, dose, inBrief, perDay, read, request } from "@/tests/support/fhir";

const every = (period, periodUnit, fields = {}) => ({
  frequency: 1,
  period,
  periodUnit,
  ...fields,
});
const days = (value) => ({ boundsDuration: { value, code: "d" } });
const between = (start, end) => ({ boundsPeriod: { start, end } });
const code = (name) => ({ timing: { code: { coding: [{ code: name }] } }, ...dose(1) });
const step = (sequence, amount, repeat) => dosage(repeat, { sequence, ...dose(amount) });
const most = (value, unit, hours = 24) => ({
  maxDosePerPeriod: { numerator: { value, unit }, denominator: { value: hours, code: "h" } },
});
const prn = (repeat, fields) => dosage(repeat, { asNeededBoolean: true, ...fields });

// The order is dated Monday 1 February 2027. The day: 07:00, meals at 08:00, 13:00, 19:00, bed 22:00.
// prettier-ignore
test.each([
  ["twice a day", dosage(perDay(2)), "daily 1@08:00 1@19:00", ""],
  ["six times a day", dosage(perDay(6)), "daily 1@07:00 1@10:00 1@13:00 1@16:00 1@19:00 1@22:00", ""],
  ["clock times", dosage({ timeOfDay: ["21:30:00", "06:15:00"] }), "daily 1@06:15 1@21:30", ""],
  ["fewer times than doses", dosage(perDay(3, { timeOfDay: ["08:00:00"] })), null, "timesDiffer"],
  ["before breakfast", dosage({ when: ["ACM"] }), "daily 1@07:30", ""],
  ["offsets", dosage({ when: ["HS", "PCD", "WAKE"], offset: 45 }), "daily 1@07:45 1@13:45 1@21:15", ""],
  ["before two meals", dosage(perDay(2, { when: ["AC"] })), "daily 1@07:30 1@18:30", ""],
  ["morning and evening, after food", dosage({ ...perDay(2), when: ["MORN", "EVE", "PC"] }), "daily 1@08:30 1@19:30", ""],
  ["before meals and at bedtime", dosage(perDay(4, { when: ["AC", "HS"] })), "daily 1@07:30 1@12:30 1@18:30 1@22:00", ""],
  ["with an unknown number of meals", dosage({ when: ["C"] }), "daily 1@08:00 1@13:00 1@19:00", "mealsAssumed"],
  ["an unknown moment", dosage(perDay(1, { when: ["SOON"] })), null, "unsupported"],
  ["bedtime among the advice", dosage(perDay(1), { additionalInstruction: [{ text: "At bedtime" }] }), "daily 1@22:00", ""],
  ["as needed among the advice", dosage(perDay(1), { additionalInstruction: [{ text: "When required" }] }), null, "asNeededDiffers"],
  ["bedtime beside 08:00", dosage({ timeOfDay: ["08:00:00"] }, { text: "1 tablet at bedtime" }), null, "timesDiffer"],
  ["bedtime beside 21:00", dosage({ timeOfDay: ["21:00:00"] }, { text: "1 tablet at bedtime" }), "daily 1@21:00", ""],
  ["every 8 hours for a week", dosage(every(8, "h", days(7))), "interval first=07:00 hours=8 quantity=1 x21", ""],
  ["every 12 hours at named times", dosage(every(12, "h", { timeOfDay: ["09:00:00", "21:00:00"] })), "daily 1@09:00 1@21:00", ""],
  ["every 24 hours", dosage(every(24, "h")), "daily 1@08:00", ""],
  ["every 10 minutes", dosage(every(10, "min")), null, "unsupported"],
  ["every other day", dosage(every(2, "d", between("2027-02-03"))), "daily every=2 1@08:00", ""],
  ["weekdays", dosage({ frequency: 2, period: 1, periodUnit: "wk", dayOfWeek: ["fri", "tue"] }), "weekly tue,fri 1@08:00", ""],
  ["once a week on two days", dosage(every(1, "wk", { dayOfWeek: ["fri", "tue"] })), null, "timesDiffer"],
  ["weekly with no day", dosage(every(1, "wk")), "weekly mon 1@08:00", "daysProposed"],
  ["every 3 months", dosage(every(3, "mo", between("2027-03-31"))), "monthly every=3 31 1@08:00", ""],
  ["two to three times", dosage(perDay(2, { frequencyMax: 3 })), null, "rhythmRange"],
  ["a frequency with no period", dosage({ frequency: 2 }), null, "rhythmMissing"],
  ["BID", code("BID"), "daily 1@08:00 1@19:00", ""],
  ["Q6H", code("Q6H"), "interval first=07:00 hours=6 quantity=1", ""],
  ["BED", code("BED"), "daily 1@22:00", ""],
  ["a code against its repeat", { ...code("TID"), timing: { ...code("TID").timing, repeat: perDay(2) } }, null, "rhythmDiffers"],
  ["ten days", dosage(perDay(1, days(10))), "daily 1@08:00 until 2027-02-10", ""],
  ["until a month's end", dosage(perDay(1, between("2027-02-01", "2028-02"))), "daily 1@08:00 until 2028-02-29", "partialDate"],
  ["an end before the start", dosage(perDay(1, between("2027-03-01", "2027-02-10"))), null, "unsupported"],
  ["a count", dosage(perDay(2, { count: 9 })), "daily 1@08:00 1@19:00 x9", ""],
  ["one event, on the person's clock", { timing: { event: ["2027-02-05T09:00:00Z"] }, ...dose(1) }, "daily 1@10:00 x1", ""],
  ["a taper, out of order", [step(2, 1, perDay(1, days(4))), step(1, 2, perDay(1, days(3)))], "3d daily 2@08:00 | 4d daily 1@08:00", ""],
  ["a loading dose", [step(1, 2, { count: 1 }), step(2, 1, perDay(1))], "1d daily 2@08:00 | daily 1@08:00", ""],
  ["steps with no length", [step(1, 2, perDay(1)), step(2, 1, perDay(1))], null, "stepsUnclear"],
  ["steps that share a day", [step(1, 2, perDay(1, between("2027-02-01", "2027-02-05"))), step(2, 1, perDay(1, between("2027-02-05")))], null, "stepsUnclear"],
  ["side by side", [step(1, 2, { when: ["MORN"] }), step(1, 0.5, { when: ["HS"], ...days(2) })], "2d daily 2@08:00 + daily 0.5@22:00 | daily 2@08:00", ""],
  ["two lines on one minute", [step(1, 2, perDay(1)), step(1, 1, perDay(1))], null, "stepsUnclear"],
  ["mg beside g", [dosage({ when: ["MORN"] }, dose(500, "mg")), dosage({ when: ["HS"] }, dose(1, "g"))], "daily 500@08:00 + daily 1000@22:00", ""],
  ["mg beside tablets", [dosage({ when: ["MORN"] }, dose(5, "mg")), dosage({ when: ["HS"] })], null, "unitsMixed"],
  ["as needed", prn(every(4, "h", { periodMax: 6 }), { ...dose(500, "mg"), ...most(3, "g") }), "asNeeded maxQuantityPer24h=3000 minHours=4 quantity=500", ""],
  ["as needed, with a weekly limit", prn(undefined, most(6, "tablet", 168)), "asNeeded quantity=1", "limitUnread"],
  ["more than its own limit", dosage(perDay(4), most(3, "tablet")), null, "overLimit"],
  ["no amount", { timing: { repeat: perDay(2) } }, null, "amountMissing"],
  ["an amount of nothing", dosage(perDay(1), dose(0)), null, "amountMissing"],
  ["500 of no unit", dosage(perDay(1), dose(500, null)), null, "unitMissing"],
  ["per kilogram", dosage(perDay(1), dose(2, "mg/kg")), null, "amountByBody"],
  ["mg shown, g coded", dosage(perDay(1), { doseAndRate: [{ doseQuantity: { value: 1, unit: "mg", code: "g" } }] }), null, "amountDiffers"],
  ["a modifier extension", dosage(perDay(1), { modifierExtension: [{ url: "urn:x" }] }), null, "unsupported"],
])("%s", async (_, dosages, schedule, reasons) => {
  const [{ order }] = (await read(request({ dosageInstruction: [dosages].flat() }))).records;
  expect([inBrief(order.schedule), order.reviewReasons.join(" ")]).toEqual([schedule, reasons]);
});

test.each([
  ["2027-02-01T23:30:00Z", "2027-02-02"],
  ["2027-02-01T23:30:00-03:00", "2027-02-01"],
  ["2027-02", "2027-02-01"],
])("an order of %s starts in Berlin on %s", async (authoredOn, start) => {
  const [{ order }] = (await read(request({ authoredOn }))).records;
  expect(order.schedule.start).toBe(start);
});

test("midnight in UTC is a plain date, also west of Greenwich", async () => {
  const file = request({ authoredOn: "2027-02-01T00:00:00Z" });
  const [{ order }] = (await read(file, { timeZone: "America/Sao_Paulo" })).records;
  expect(order.schedule.start).toBe("2027-02-01");
});

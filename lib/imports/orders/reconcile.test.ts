import { expect, test } from "vitest";
import { dosage, dose, inBrief, perDay, read, request } from "@/tests/support/fhir";

async function understood(line) {
  const [{ order, unit }] = (await read(request({ dosageInstruction: [line] }))).records;
  return { schedule: inBrief(order.schedule), unit, reasons: order.reviewReasons };
}

// prettier-ignore
test.each([
  ["Take 1 tablet by mouth twice a day", "daily 1@08:00 1@19:00", "tablet"],
  ["Take 1 (one) tablet b.i.d. for 5 days", "daily 1@08:00 1@19:00 until 2027-02-05", "tablet"],
  ["Half a tablet before breakfast and dinner", "daily 0.5@07:30 0.5@18:30", "tablet"],
  ["1½ tablets at bedtime", "daily 1.5@22:00", "tablet"],
  ["1 1/2 tabs every morning", "daily 1.5@08:00", "tablet"],
  [".5 mg at 8am and 9:30 pm", "daily 0.5@08:00 0.5@21:30", "mg"],
  ["50 µg once weekly on Sundays", "weekly sun 50@08:00", "mcg"],
  ["2 puffs q4-6h prn, max 8 puffs/day", "asNeeded maxQuantityPer24h=8 minHours=4 quantity=2", "puff"],
  ["Tomar 2,5 ml de 8 em 8 horas por 7 dias", "interval first=07:00 hours=8 quantity=2.5 x21", "ml"],
  ["Um comprimido 2x/dia após as refeições", "daily 1@08:30 1@19:30", "tablet"],
  ["Meio comprimido ao deitar", "daily 0.5@22:00", "tablet"],
])("text alone: %s", async (text, schedule, unit) => {
  expect(await understood({ text })).toEqual({ schedule, unit, reasons: ["fromText"] });
});

test.each([
  "As directed",
  "Twice a day",
  "2 tablets",
  "1-2 tablets daily",
  "1,000 mg daily",
  "5 mg/kg daily",
  "1/3 tablet daily",
  "Twenty five units daily",
  "2 tablets daily, then 1 tablet daily",
  "2 tablets in the morning and 1 at night",
  "2 tablets in the morning and 1 tablet at night",
  "1 tablet daily except Sundays",
  "Do not take 2 tablets daily",
  "Up to 3 tablets daily",
  "1 tablet every second day",
  "1 tablet every 8 hours, twice a day",
  "100 mg daily in divided doses",
  "100 mg daily, split between morning and evening",
  "1 tablet twice",
  "1 tablet at night when anxious",
  "Zweimal täglich eine Tablette",
])("text alone makes no schedule: %s", async (text) => {
  const { schedule, reasons } = await understood({ text });
  expect(schedule).toBeNull();
  expect(reasons).not.toEqual([]);
});

// The coded fields say 1 tablet, twice a day. The medicine is a 5 mg tablet.
test.each([
  ["One tablet twice daily", ""],
  ["One tablet every 12 hours", ""],
  ["5 mg morning and evening", ""],
  ["As directed", ""],
  ["Take 1 tablet (5 mg total) by mouth 2 (two) times a day with meals.", ""],
  ["One tablet in the evening and at bedtime", ""],
  ["Two tablets twice daily", "amountDiffers"],
  ["10 mg twice daily", "amountDiffers"],
  ["5 ml twice daily", "unitDiffers"],
  ["One tablet daily", "rhythmDiffers"],
  ["One tablet three times a day", "rhythmDiffers"],
  ["One tablet twice a week", "rhythmDiffers"],
  ["One tablet at bedtime", "timesDiffer"],
  ["One tablet twice daily as needed", "asNeededDiffers"],
  ["One tablet twice daily for 3 days", "fromText"],
  ["One tablet twice daily until the rash clears", "textUnread"],
  ["Dreimal täglich zwei Tabletten", "textUnread"],
])("against the coded fields: %s", async (text, reasons) => {
  expect((await understood(dosage(perDay(2), { text }))).reasons.join(" ")).toBe(reasons);
});

test("one moment named twice is one dose", async () => {
  const text = "One tablet every morning before breakfast";
  const schedule = "daily 1@07:30";
  expect(await understood(dosage(perDay(1), { text }))).toMatchObject({ schedule, reasons: [] });
  expect(await understood({ text })).toMatchObject({
    schedule,
    reasons: ["fromText", "momentsJoined"],
  });
});

test("the words for the patient are checked as well", async () => {
  const line = dosage(perDay(1), {
    text: "1 tab qd",
    patientInstruction: "Take two tablets daily",
  });
  expect(await understood(line)).toMatchObject({ schedule: null, reasons: ["amountDiffers"] });
});

test("a length in the text is checked against the coded one", async () => {
  const repeat = perDay(1, { boundsDuration: { value: 2, code: "wk" } });
  const line = (days) =>
    dosage(repeat, { text: `1 g daily for ${days} days`, ...dose(1000, "mg") });
  expect((await understood(line(14))).reasons).toEqual([]);
  expect((await understood(line(7))).reasons).toEqual(["lengthDiffers"]);
});

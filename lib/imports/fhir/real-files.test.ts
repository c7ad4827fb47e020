import { readdirSync, readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { newMedicationSchema } from "@/lib/medications/schema";
import { CONTEXT, inBrief } from "@/tests/support/fhir";
import { sharedFile } from "@/tests/support/shared";
import { toMedication } from "../to-medication";
import { readFhir } from "./read";

const FOLDER = sharedFile("data/fhir");

const readFile = (path) => readFhir(readFileSync(`${FOLDER}/${path}`), CONTEXT);
const once = (n) => `daily ${n}@08:00`;
const twice = (n) => `${once(n)} ${n}@19:00`;
const thrice = (n) => `${once(n)} ${n}@13:00 ${n}@19:00`;
const fourTimes = (n) => `${thrice(n)} ${n}@22:00`;

// Model-labelled. Columns: start of the name, status, unit, schedule, reasons for review.
// prettier-ignore
const HL7 = {
  medrx002: ["prescribed medication", "active", "tablet", once(1), "nameUnsure fromText"],
  medrx0301: ["Oral Form Oxycodone", "completed", "tablet", null, "amountRange"],
  medrx0302: ["Azithromycin", "active", "tablet", null, "rhythmDiffers stepsUnclear fromText"],
  medrx0303: ["Prednisone", "active", "tablet", `5d ${once(4)} | 2d rest | 8d ${once(2)} | 7d ${once(1)}`, "textUnread lengthDiffers stepGap courseOver"],
  medrx0304: ["Nystatin", "completed", "drop", fourTimes(10), ""],
  medrx0305: ["Alprazolam", "completed", "tablet", "asNeeded minHours=6 quantity=1 until 2015-01-20", "fromText textUnread limitUnread"],
  medrx0306: ["Myleran", "active", "mg", once(6), "textUnread"],
  medrx0307: ["Percocet", "completed", "tablet", "asNeeded minHours=4 quantity=1", ""],
  medrx0308: ["Vicodin", "completed", "tablet", "asNeeded minHours=4 quantity=1", ""],
  medrx0309: ["Capecitabine", "active", "dose", null, "amountByBody rhythmDiffers textUnread courseOver"],
  medrx0310: ["Tylenol PM", "active", "tablet", null, "amountRange"],
  medrx0311: ["Chlorthalidone", "active", "tablet", once(1), ""],
  medrx0312: ["Phenytoin", "active", "mg", thrice(100), ""],
  medrx0313: ["Azithromycin", "completed", "mg", `${once(500)} until 2015-01-19`, "fromText startAssumed"],
  medrx0314: ["Levothyroxine", "completed", "mcg", once(75), ""],
  medrx0315: ["Lorazepam", "active", "dose", null, "amountRange amountByBody infusion textUnread"],
  medrx0316: ["Adcetris", "completed", "dose", null, "amountByBody infusion textUnread limitUnread daysProposed startAssumed"],
  medrx0317: ["Alemtuzumab", "completed", "mg", null, "amountDiffers rhythmDiffers stepsUnclear textUnread lengthRange"],
  medrx0318: ["Vancomycin", "active", "mg", "interval first=07:00 hours=6 quantity=500 x12", "fromText startAssumed courseOver"],
  medrx0319: ["Zosyn", "completed", "g", null, "infusion textUnread"],
  medrx0320: ["Lantus", "completed", "unit", thrice(20), ""],
  medrx0321: ["Novolog", "active", "unit", "daily 10@07:50 + daily 15@12:30 + daily 20@18:30", "stepsTogether"],
  medrx0322: ["Potassium Chloride 20mEq", "completed", "mEq", null, "infusion textUnread"],
  medrx0323: ["Clinimix", "completed", "ml", null, "infusion textUnread"],
  medrx0324: ["Paracetamol", "completed", "mg", "asNeeded maxQuantityPer24h=480 quantity=240", "unitDiffers limitDiffers"],
  medrx0325: ["Nystatin", "onHold", "dose", fourTimes(1), "onHold"],
  medrx0326: ["Proventil", "onHold", "dose", null, "amountDiffers onHold"],
  medrx0327: ["Fentanyl", "active", "patch", "weekly mon,wed,fri 1@08:00", "daysProposed"],
  medrx0328: ["Mometasone", "active", "spray", twice(1), ""],
  medrx0329: ["Salicyclic Acid + White Petrolatum", "onHold", "dose", twice(1), "onHold"],
  medrx0330: ["Timoptic", "active", "drop", twice(1), ""],
  medrx0331: ["Warfarin", "active", "mg", once(7), ""],
  medrx0332: ["Ceftriaxone", "active", "mg", `${once(500)} x1`, "startAssumed courseOver"],
  medrx0333: ["Oral Form Oxycodone", "active", "tablet", null, "amountRange amountDiffers"],
  medrx0334: ["Nystatin", "onHold", "dose", "weekly mon 1@08:00 1@13:00 1@19:00 1@22:00", "onHold"],
  medrx0335: ["Nystatin", "onHold", "dose", "daily 1@09:00", "onHold"],
  medrx0336: ["Dopamine", "completed", "dose", null, "amountMissing rhythmMissing infusion textUnread lengthRange"],
  medrx0337: ["Dopamine", "completed", "dose", null, "amountMissing rhythmMissing infusion textUnread lengthRange"],
  medrx0338: ["Dopamine", "completed", "mg", null, "rhythmMissing infusion textUnread lengthRange"],
  medrx0339: ["Vagistat-3", "active", "tablet", null, "amountMissing courseOver"],
  example001: ["Tylenol PM", "active", "tablet", null, "amountRange"],
  example002: ["Tylenol PM", "active", "tablet", null, "noDosage"],
  example003: ["Little Pink Pill", "active", "tablet", once(1), "fromText"],
  example004: ["Amoxicillin", "active", "capsule", thrice(1), "fromText"],
  example005: null,
  example006: ["Amoxicillin", "active", "ml", thrice(5), "fromText"],
  example007: ["Mometasone", "active", "dose", null, "noDosage"],
};

// Columns: entries, medicines, those with a schedule, then the current ones as in the table above.
// prettier-ignore
const BUNDLES = {
  "ips/Bundle-IPS-examples-Bundle-01.json": [20, 2, 0, [
    ["Product containing anastrozole", "active", "tablet", null, "rhythmMissing lengthRange partialDate"],
    ["Black Cohosh", "active", "dose", null, "amountMissing rhythmMissing partialDate"]]],
  "ips/Bundle-bundle-ips-all-sections.json": [42, 3, 2, [
    ["lisinopril", "active", "tablet", once(1), ""],
    ["Ultraproct", "active", "ointment", null, "rhythmMissing textUnread"]]],
  "ips/Bundle-bundle-no-info-required-sections.json": [8, 0, 0, []],
  "synthea/Claudie_Walsh.json": [156, 3, 1, [
    ["cetirizine", "active", "tablet", null, "amountMissing"],
    ["NDA020800", "active", "dose", null, "amountMissing"]]],
  "synthea/Clint_Champlin.json": [293, 3, 3, [["Simvistatin", "active", "dose", once(1), ""]]],
  "synthea/Eduardo_Trevino.json.gz": [370, 10, 9, [["Simvistatin", "active", "dose", once(1), ""]]],
  "synthea/Felipa_OKeefe.json.gz": [567, 19, 14, [
    ["diphenhydrAMINE", "active", "tablet", null, "amountMissing"],
    ["120 ACTUAT Fluticasone", "active", "dose", null, "amountMissing"],
    ["200 ACTUAT Albuterol", "active", "dose", null, "amountMissing"],
    ["Simvistatin", "active", "dose", once(1), ""]]],
  "synthea/Louie_Jast.json.gz": [369, 8, 7, [
    ["Levothyroxine", "active", "tablet", "daily every=60 1@08:00", "daysProposed longGap"],
    ["Simvistatin", "active", "dose", once(1), ""]]],
  "synthea/Wendell_Lesch.json.gz": [1116, 31, 26, [
    ["Alendronic", "active", "tablet", null, "noDosage"],
    ["Leucovorin", "active", "dose", null, "noDosage"],
    ["10 ML oxaliplatin", "active", "dose", null, "noDosage"],
    ["Simvistatin", "active", "dose", once(1), ""]]],
};

function pathOf(id) {
  return `hl7-r4-examples/Medication${id.startsWith("medrx") ? "Request" : "Statement"}-${id}.json`;
}

function row({ name, unit, order }) {
  return [name, order.status, unit, inBrief(order.schedule), order.reviewReasons.join(" ")];
}

const expected = ([name, ...rest]) => [expect.stringContaining(name), ...rest];
const allPaths = [...Object.keys(HL7).map(pathOf), ...Object.keys(BUNDLES)];

describe.skipIf(!FOLDER)("the real files", () => {
  test("each has a row", () => {
    const files = readdirSync(FOLDER, { recursive: true }).filter((name) => name.includes(".json"));
    expect(files.sort()).toEqual(allPaths.toSorted());
  });

  test.each(Object.entries(HL7))("%s", async (id, result) => {
    const { records, skipped } = await readFile(pathOf(id));
    const explained = { medrx002: ["deadReference"], example005: ["enteredInError"] };
    expect(records.map(row)).toEqual(result ? [expected(result)] : []);
    expect(skipped.map(({ code }) => code)).toEqual(explained[id] ?? []);
  });

  test.each(Object.entries(BUNDLES))("%s", async (path, [entries, medicines, timed, current]) => {
    const { records, skipped } = await readFile(path);
    expect(records).toHaveLength(medicines);
    expect(records.filter(({ order }) => order.schedule)).toHaveLength(timed);
    expect(records.filter(({ order }) => order.status !== "stopped").map(row)).toEqual(
      current.map(expected),
    );
    // The patient, and the two Medication resources of the first summary, are used, not skipped.
    const used = medicines === 0 ? 0 : path.includes("Bundle-01") ? 3 : 1;
    expect(skipped.reduce((sum, { count }) => sum + count, medicines + used)).toBe(entries);
  });

  test("every record is a valid medicine with an id of its own", async () => {
    const readings = await Promise.all(allPaths.map(readFile));
    const patientId = "0b0e7a52-7a0b-4c5e-9d53-0d6f1f1c2a11";
    const medicines = readings.flatMap(({ records }) =>
      records.map((r) => toMedication(r, patientId)),
    );
    for (const medicine of medicines) newMedicationSchema.parse(medicine);
    expect(new Set(medicines.map(({ id }) => id)).size).toBe(125);
  });
});

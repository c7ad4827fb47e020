import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { fixedZone } from "@/lib/dosing/zones";
import { changeList, isListed, namesFromPage, untracked } from "./checklist";
import { blankForm, formOf, readForm, tick, tickTyped } from "./form";
import { isUnreported } from "./recent";
import { checklistChangeSchema } from "./schema";
import { effectKey, worstOf } from "./vocabulary";

const SEED = { seed: 7, numRuns: 200 };
const names = fc.array(fc.constantFrom("Náusea", "nausea ", "Rash", "RASH", "Cough", "두통"));

describe("a checklist", () => {
  test("holds what was added, lacks what was removed, and lists nothing twice", () => {
    const holds = fc.property(names, names, names, (start, add, remove) => {
      const list = changeList(untracked([], start), { add, remove });
      expect(new Set(list.map(effectKey)).size).toBe(list.length);
      for (const name of [...start, ...add, ...remove]) {
        expect(isListed(list, name)).toBe(isListed(add, name) || !isListed(remove, name));
      }
    });
    fc.assert(holds, SEED);
  });

  test("from any page is one that the server takes", () => {
    const line = fc.string({
      unit: fc.constantFrom("a", "b", " ", "🤢"),
      maxLength: 200,
      size: "max",
    });
    const fits = fc.property(fc.array(line, { maxLength: 130, size: "max" }), (page) => {
      expect(checklistChangeSchema.safeParse({ add: namesFromPage(page) }).error).toBeUndefined();
    });
    fc.assert(fits, { ...SEED, numRuns: 15 });
  });
});

describe("the form", () => {
  const zones = fixedZone("Europe/Berlin");
  const now = Date.parse("2027-11-01T12:00:00Z");
  const filled = tick(blankForm(""), "Rash", "mild");
  const at = (date: string, time: string) => ({ ...filled, when: { date, time } });

  test.each([
    [blankForm(""), "nothing"],
    [tick(filled, "rash"), "nothing"],
    [tickTyped({ ...filled, typed: "Cough" }), "noSeverity"],
    [at("2027-11-01", ""), "noTime"],
    [at("0027-11-01", "08:00"), "noTime"],
    [at("2027-11-01", "13:01"), "future"],
  ])("names what is missing: %#", (form, fault) => {
    expect(readForm(form, zones, now)).toBe(fault);
  });

  test("reads a time in the patient's zone, and typing a ticked name keeps its level", () => {
    const form = tickTyped({ ...at("2027-11-01", "13:00"), typed: "rash" });
    expect(readForm(form, zones, now)).toEqual({
      at: "2027-11-01T12:00:00.000Z",
      effects: [{ name: "Rash", severity: "mild" }],
      note: null,
    });
  });

  test("leaves a report in the repeated hour of a clock change where it was", () => {
    const report = { at: "2027-10-31T01:30:20.000Z", effects: filled.ticked, note: null };
    expect(readForm(formOf(report, zones), zones, now, report)).toEqual(report);
  });
});

test("the worst level stands for several", () => {
  expect(worstOf([{ severity: "moderate" }, { severity: "mild" }])).toBe("moderate");
});

test.each([
  [{ medicationId: "a", at: "2027-03-09T07:00:00Z" }, false],
  [{ medicationId: null, at: "2027-03-09T09:00:00Z" }, false],
  [{ medicationId: "b", at: "2027-03-09T09:00:00Z" }, true],
  [{ medicationId: "a", at: "2027-03-08T08:00:00Z" }, true],
])("after %j, a skip still asks which side effect: %s", (report, asks) => {
  const answer = { action: "skipped", at: "2027-03-09T08:00:00Z" };
  expect(isUnreported({ medicationId: "a", answer }, [report])).toBe(asks);
});

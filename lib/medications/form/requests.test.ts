import { expect, test } from "vitest";
import { dosesAhead, medicineWith, NOON } from "@/tests/support/form-trial";
import { scheduleOf } from "@/tests/support/regimens";
import { toNewMedication } from "./requests";

test("a course whose first dose was this morning counts that dose", () => {
  const rule = { kind: "interval", hours: 8, first: "10:00", quantity: 1 } as const;
  const schedule = scheduleOf("2027-03-10", rule, { totalDoses: 21 });
  const { effectiveFrom } = toNewMedication({ details: {}, schedule }, NOON);
  expect(dosesAhead(medicineWith(schedule, effectiveFrom), "2027-03-31")).toHaveLength(20);
});

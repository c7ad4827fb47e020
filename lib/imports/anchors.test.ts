import { expect, test } from "vitest";
import { CONTEXT, dosage, dose, inBrief, perDay, read, request } from "@/tests/support/fhir";
import { followRoutine } from "./anchors";

const NIGHT_SHIFT = {
  wakeAt: "15:00",
  breakfastAt: "16:00",
  lunchAt: "23:50",
  dinnerAt: "05:00",
  bedAt: "07:00",
};

async function orderOf(...dosageInstruction) {
  return (await read(request({ dosageInstruction }))).records[0].order;
}

test("proposed times follow the day, across midnight, and keep their amounts", async () => {
  const order = await orderOf(
    dosage({ when: ["ACM", "PCD"] }, dose(2)),
    dosage({ timeOfDay: ["12:00:00"] }),
  );
  expect(inBrief(followRoutine(order, NIGHT_SHIFT))).toBe("daily 2@00:20 2@15:30 + daily 1@12:00");
  expect(followRoutine(order, CONTEXT.routine)).toEqual(order.schedule);
});

test("many doses spread from waking to a bedtime after midnight", async () => {
  const moved = followRoutine(await orderOf(dosage(perDay(5))), NIGHT_SHIFT);
  expect(inBrief(moved)).toBe("daily 1@03:00 1@07:00 1@15:00 1@19:00 1@23:00");
});

test("two doses are never merged into one time", async () => {
  const routine = { ...CONTEXT.routine, dinnerAt: CONTEXT.routine.lunchAt };
  expect(followRoutine(await orderOf(dosage(perDay(3))), routine)).toBeNull();
});

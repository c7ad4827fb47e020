import { expect, test } from "vitest";
import { PATIENT_POLICY } from "@/lib/platform/access/policy";
import { visitsOf } from "./visits";
import { VIEWED_PARTS } from "./vocabulary";

function access(accountId: string, time: string, action: string) {
  const at = `2027-03-10T${time}:00Z`;
  return { id: `${accountId} ${time}`, accountId, name: accountId, action, at };
}

test("one person's hour is one visit, with what they saw apart from what they changed", () => {
  const visits = visitsOf([
    access("Ana", "09:05", "view:today"),
    access("Ana", "08:50", "doses:record"),
    access("Bia", "08:40", "stock:read"),
    access("Ana", "08:30", "view:calendar"),
    access("Ana", "08:20", "doses:read"),
  ]);
  expect(visits).toMatchObject([
    { name: "Ana", saw: ["doses"], changed: [] },
    { name: "Ana", saw: ["doses"], changed: ["doses"] },
    { name: "Bia", saw: ["stock"], changed: [] },
  ]);
});

test("every permission and every reported view has words for the patient", () => {
  const actions = [...Object.keys(PATIENT_POLICY), ...VIEWED_PARTS.map((part) => `view:${part}`)];
  const unnamed = actions.filter((action) => {
    const [{ saw, changed }] = visitsOf([access("Ana", "08:00", action)]);
    return [...saw, ...changed].includes("other");
  });
  expect(unnamed).toEqual([]);
});

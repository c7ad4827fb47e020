import type { TestAccount } from "@/tests/support/accounts";
import { newPractice, type Practice } from "@/tests/support/clinic";

let shared: Promise<Practice>;
let slotsUsed = 0;

export function thePractice() {
  return (shared ??= newPractice());
}

/** A time of the shared practice that no other request uses, at least ten days ahead. */
export async function aFreeTime() {
  const practice = await thePractice();
  const slot = slotsUsed++;
  const time = `${String(9 + ((slot % 16) >> 1)).padStart(2, "0")}:${slot % 2 ? "30" : "00"}`;
  const wall = `${practice.day(10 + (slot >> 4))} ${time}`;
  return { practice, wall, start: practice.iso(wall) };
}

export async function aVisit(account: TestAccount) {
  const { practice, wall } = await aFreeTime();
  return practice.book(account, wall);
}

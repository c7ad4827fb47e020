import fc from "fast-check";
import { expect, test } from "vitest";
import { addDays } from "@/lib/platform/time/days";
import { SEEDED } from "@/tests/support/arbitrary-schedules";
import { daily, scheduleOf } from "@/tests/support/regimens";
import { StockTrial } from "@/tests/support/stock";

const anyStep = fc.record({
  kind: fc.constantFrom("refill", "count", "undo", "take", "take", "skip", "clear", "asNeeded"),
  day: fc.nat(5),
  hour: fc.integer({ min: 10, max: 13 }),
  tenths: fc.integer({ min: 1, max: 60 }),
});

interface Fact {
  kind: string;
  wall: string;
  tenths: number;
}

/** Someone with a notebook: crosses lines out, sorts by time, and adds up in whole tenths. */
function naive(notebook: Fact[]) {
  let left: number | null = null;
  for (const { kind, tenths } of [...notebook].sort((a, b) => a.wall.localeCompare(b.wall))) {
    if (kind === "count") left = tenths;
    else if (kind === "refill") left = (left ?? 0) + tenths;
    else if (left !== null) left = Math.max(0, left - tenths);
  }
  return left === null ? null : left / 10;
}

test("any history, arriving in any order, comes to what a naive ledger says", () => {
  fc.assert(
    fc.property(fc.array(anyStep, { maxLength: 30, size: "max" }), (steps) => {
      const trial = new StockTrial(scheduleOf("2027-01-04", daily({ "08:00": 1 })));
      const notebook = new Map<string, Fact>();
      for (const [index, { kind, day, hour, tenths }] of steps.entries()) {
        const date = addDays("2027-01-04", day);
        // No two steps share a minute.
        const fact = { kind, tenths, wall: `${date} ${hour}:${10 + index}` };
        const [due, quantity] = [`${date} 08:00`, tenths / 10];
        const entry = trial.entries.filter((each) => each.kind !== "undo")[day];
        if (kind === "refill" || kind === "count") {
          notebook.set(trial[kind](fact.wall, quantity), fact);
        } else if (kind === "undo" && entry) {
          trial.undo(entry.id);
          notebook.delete(entry.id);
        } else if (kind === "take") {
          trial.record(due, "taken", fact.wall, { quantity });
          if (fact.wall < (notebook.get(due)?.wall ?? "9")) notebook.set(due, fact);
        } else if (kind === "skip") {
          trial.record(due, "skipped", fact.wall);
        } else if (kind === "clear") {
          trial.record(due, "undone", fact.wall);
          notebook.delete(due);
        } else if (kind === "asNeeded") {
          notebook.set(trial.record(due, "taken", fact.wall, { quantity, doseId: null }).id, fact);
        }
      }
      expect(trial.outlook().quantity).toBe(naive([...notebook.values()]));
    }),
    SEEDED,
  );
});

import { expect, test } from "vitest";
import { describeTally, settle, tallyPlaywright, tallyVitest } from "@/scripts/tally";

const file = (status: string, ...tests: string[]) => ({
  status,
  assertionResults: tests.map((status) => ({ status })),
});

test("a test file that crashes counts as failed", () => {
  const testResults = [
    file("failed", "passed", "failed"),
    file("failed"),
    file("passed", "skipped"),
  ];
  expect(describeTally(tallyVitest({ testResults }))).toBe("1 passed, 2 failed, 1 skipped");
});

test("a runner that crashes counts as failed, with or without a report", () => {
  const stats = { expected: 3, unexpected: 0, flaky: 0, skipped: 0 };
  const clean = tallyPlaywright({ stats, errors: [] });
  expect(describeTally(settle(clean, true))).toBe("3 passed, 0 failed");
  expect(describeTally(settle(clean, false))).toBe("3 passed, 1 failed");
  expect(describeTally(settle(undefined, true))).toBe("0 passed, 1 failed");
  expect(tallyPlaywright({ stats, errors: [{}] }).failed).toBe(1);
});

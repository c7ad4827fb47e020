export interface Tally {
  passed: number;
  failed: number;
  skipped: number;
}

export interface VitestReport {
  testResults: { status: string; assertionResults: { status: string }[] }[];
}

export interface PlaywrightReport {
  stats: { expected: number; unexpected: number; flaky: number; skipped: number };
  errors: unknown[];
}

export const NOTHING: Tally = { passed: 0, failed: 0, skipped: 0 };

export function sum(tallies: Tally[]): Tally {
  const total = (key: keyof Tally): number => tallies.reduce((n, tally) => n + tally[key], 0);
  return { passed: total("passed"), failed: total("failed"), skipped: total("skipped") };
}

/** A file that fails to load or to set up has no failed test, and counts as one. */
export function tallyVitest({ testResults }: VitestReport): Tally {
  return sum(
    testResults.map(({ status, assertionResults: tests }) => {
      const passed = tests.filter((test) => test.status === "passed").length;
      const failed = tests.filter((test) => test.status === "failed").length;
      const skipped = tests.length - passed - failed;
      return { passed, failed: Math.max(failed, status === "failed" ? 1 : 0), skipped };
    }),
  );
}

export function tallyPlaywright({ stats, errors }: PlaywrightReport): Tally {
  const failed = stats.unexpected + stats.flaky + errors.length;
  return { passed: stats.expected, failed, skipped: stats.skipped };
}

/** A runner that crashed, or left no report, has failed whatever it counted. */
export function settle(tally: Tally | undefined, exitedWell: boolean): Tally {
  if (tally && exitedWell) return tally;
  return { ...(tally ?? NOTHING), failed: Math.max(tally?.failed ?? 0, 1) };
}

export function describeTally({ passed, failed, skipped }: Tally): string {
  return `${passed} passed, ${failed} failed${skipped > 0 ? `, ${skipped} skipped` : ""}`;
}

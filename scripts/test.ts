// npm test: builds, runs every suite, and ends with one line of counts.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync, rmSync } from "node:fs";
import path from "node:path";
import { readIfPresent } from "@/bin/files.mjs";
import { causeOf, say } from "@/bin/messages.mjs";
import { ROOT } from "@/bin/places.mjs";
import { prepare } from "@/bin/prepare.mjs";
import { commandOf, run } from "@/bin/run.mjs";
import { findChromium } from "@/tests/support/chromium";
import { describeTally, settle, sum, type Tally, tallyPlaywright, tallyVitest } from "./tally";

const REPORT = path.join(ROOT, "test-results", "report.json");
const PLAYWRIGHT = commandOf("@playwright/test", "playwright");
const CRASHED = settle(undefined, false);

const interruption = new AbortController();

async function runSuite<Report>(args: string[], count: (report: Report) => Tally): Promise<Tally> {
  rmSync(REPORT, { force: true });
  const runner = spawn(process.execPath, args, {
    cwd: ROOT,
    stdio: "inherit",
    env: { ...process.env, PLAYWRIGHT_JSON_OUTPUT_FILE: REPORT },
  });
  // Both runners take SIGINT as the cue to stop their servers.
  process.once("SIGTERM", () => {
    interruption.abort();
    runner.kill("SIGINT");
  });
  const [code] = await once(runner, "exit");
  const report = readIfPresent(REPORT);
  return settle(report ? count(JSON.parse(report)) : undefined, code === 0);
}

function runVitest(): Promise<Tally> {
  const reporters = ["--reporter=default", "--reporter=json", `--outputFile.json=${REPORT}`];
  return runSuite([commandOf("vitest"), "run", ...reporters], tallyVitest);
}

async function ensureChromium(): Promise<void> {
  if (!findChromium()) {
    say("No Chromium was found. Fetching Playwright's own...");
    await run(process.execPath, [PLAYWRIGHT, "install", "--no-shell", "chromium"]).catch(() => {});
  }
  if (existsSync(findChromium() ?? "")) return;
  throw new Error(
    "The browser tests need Chromium. Install it (on Debian: sudo apt-get install chromium), " +
      "or set CHROMIUM_PATH to the program.",
  );
}

async function runPlaywright(): Promise<Tally> {
  interruption.signal.throwIfAborted();
  await ensureChromium();
  return runSuite([PLAYWRIGHT, "test", "--forbid-only", "--reporter=list,json"], tallyPlaywright);
}

function crashed(error: unknown): Tally {
  say(causeOf(error));
  return CRASHED;
}

async function runAll(): Promise<Tally> {
  await prepare("web");
  return sum([await runVitest().catch(crashed), await runPlaywright().catch(crashed)]);
}

const tally = await runAll().catch(crashed);
console.log(`\n${describeTally(tally)}`);
process.exitCode = tally.failed > 0 ? 1 : 0;

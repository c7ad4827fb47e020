import { spawn, type SpawnOptions } from "node:child_process";
import { mkdtempSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { ROOT } from "@/bin/places.mjs";

export const CARELOOP = path.join(ROOT, "bin", "careloop.mjs");

/** 12:45 or 13:45 ahead of UTC, so that code which reads the server's zone gives itself away. */
export const SERVER_ZONE = "Pacific/Chatham";

export type Env = Record<string, string | undefined>;

const SETTINGS =
  /^(DATABASE_URL|APP_URL|NEXTAUTH_|CRON_SECRET|ENCRYPTION_KEY|VAPID_|SMTP_|MAIL_|PUSH_|WEBHOOK_|MAP_|RATE_LIMITS|TRUST_PROXY|PORT$|CARELOOP_DATA|FILES_DIR|NODE_ENV|npm_)/;

/** Without Careloop's settings: a developer's own DATABASE_URL must never be tested on. */
export function cleanEnv(env: Env = {}) {
  const kept = Object.entries(process.env).filter(([name]) => !SETTINGS.test(name));
  const cleaned: Env = { ...Object.fromEntries(kept), TZ: SERVER_ZONE, ...env };
  return cleaned as NodeJS.ProcessEnv;
}

export function tempFolder() {
  return mkdtempSync(path.join(tmpdir(), "careloop-test-"));
}

export type LaunchOptions = Omit<SpawnOptions, "env"> & { env?: Env };

/** Starts a program and collects what it prints. */
export function launch(program: string, args: string[], options: LaunchOptions = {}) {
  const child = spawn(program, args, { ...options, env: cleanEnv(options.env), stdio: "pipe" });
  const printed = { stdout: "", stderr: "" };
  child.stdout.setEncoding("utf8").on("data", (text) => (printed.stdout += text));
  child.stderr.setEncoding("utf8").on("data", (text) => (printed.stderr += text));
  const ended = new Promise<{ code: number | null; stdout: string; stderr: string }>(
    (resolve, reject) => {
      child.once("error", reject).once("close", (code) => resolve({ code, ...printed }));
    },
  );
  const output = () => printed.stderr + printed.stdout;

  async function waitForOutput(pattern: RegExp) {
    for (;;) {
      const match = pattern.exec(output());
      if (match) return match;
      if (child.exitCode !== null || child.signalCode !== null) {
        await ended;
        throw new Error(`It ended without printing ${pattern}:\n${output()}`);
      }
      await sleep(25);
    }
  }

  return { child, printed, output, ended, waitForOutput };
}

/** Runs `careloop ARGS` to its end. */
export function careloop(args: string[], options: LaunchOptions = {}) {
  return launch(process.execPath, [CARELOOP, ...args], options).ended;
}

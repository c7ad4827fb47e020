import { existsSync } from "node:fs";
import { isLocked } from "@/bin/lock.mjs";
import { causeOf } from "@/bin/messages.mjs";
import { readServerNote } from "@/bin/preflight.mjs";
import { config } from "@/lib/platform/config/config";
import { trustedProxies } from "../server/client-address";
import { lastAppUrl } from "../setup/app-url";
import { type Finding, ok, problem, warning } from "./finding";

const PATIENCE_MS = 10_000;

export async function checkServer(folder: string): Promise<Finding> {
  const note = existsSync(folder) && (await isLocked(folder, "server")) && readServerNote(folder);
  if (!note) return warning("No server runs on this data folder, so it sends no reminders.");
  const answer = await fetch(`${note.localUrl}/api/health`, {
    signal: AbortSignal.timeout(PATIENCE_MS),
  }).catch(() => undefined);
  if (answer?.ok) return ok(`The server answers at ${note.localUrl}.`);
  return problem(`The server (process ${note.pid}) is not ready. Read what it has printed.`);
}

export function checkAddress(folder: string): Finding {
  const url = lastAppUrl(folder);
  const proxies = trustedProxies();
  if (!url.startsWith("https:")) {
    return warning(`Phones cannot install ${url} or get its pushes. Set an https APP_URL.`);
  }
  if (proxies > 0) return ok(`People open ${url}.`);
  return warning(`All who open ${url} share the proxy's rate limits. Set TRUST_PROXY=1.`);
}

export function checkRateLimits(): Finding[] {
  if (config.rateLimits) return [];
  return [warning("RATE_LIMITS=off lets anyone guess passwords at full speed. Unset it.")];
}

export async function checkMail(): Promise<Finding> {
  if (!config.smtpUrl) return warning("No mail is sent. Set SMTP_URL for password resets by mail.");
  if (!/^smtps?:\/\/./.test(config.smtpUrl)) {
    return problem("SMTP_URL must look like smtps://USER:PASSWORD@HOST:465.");
  }
  const { createTransport } = await import("nodemailer");
  try {
    const patience = { connectionTimeout: PATIENCE_MS, greetingTimeout: PATIENCE_MS };
    const url = new URL(config.smtpUrl);
    for (const [name, value] of Object.entries(patience)) url.searchParams.set(name, `${value}`);
    await createTransport(url.href).verify();
    return ok("The mail server accepts Careloop.");
  } catch (error) {
    return problem(`The mail server cannot be used (${causeOf(error)}). Check SMTP_URL.`);
  }
}

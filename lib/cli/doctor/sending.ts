import { disconnect } from "@/lib/platform/db/db";
import { checkReminders } from "@/lib/reminders/server/check";
import { lastAppUrl } from "../setup/app-url";
import { readSecrets } from "../setup/secrets";
import { type Finding, ok, problem } from "./finding";

export async function checkSending(databaseUrl: string, folder: string): Promise<Finding[]> {
  const addresses = { DATABASE_URL: databaseUrl, APP_URL: lastAppUrl(folder) };
  Object.assign(process.env, readSecrets(folder), addresses);
  const faults = await checkReminders().finally(disconnect);
  return faults.length > 0 ? faults.map(problem) : [ok("No reminder is overdue or refused.")];
}

import { causeOf } from "@/bin/messages.mjs";
import { checkDatabase } from "./database";
import { type Finding, problem } from "./finding";
import { checkDataFolder, checkNode, checkSecrets } from "./machine";
import { checkAddress, checkMail, checkRateLimits, checkServer } from "./serving";

type Check = (dataFolder: string) => Finding | Finding[] | Promise<Finding | Finding[]>;

const CHECKS: Check[] = [
  checkNode,
  checkDataFolder,
  checkSecrets,
  checkDatabase,
  checkServer,
  checkAddress,
  checkRateLimits,
  checkMail,
];

/** Checks use what a start uses, so whatever would stop a start turns up here as a problem. */
export async function examine(dataFolder: string): Promise<Finding[]> {
  const findings: Finding[] = [];
  for (const check of CHECKS) {
    try {
      findings.push(...[await check(dataFolder)].flat());
    } catch (error) {
      const text = causeOf(error);
      if (!findings.some((finding) => finding.text === text)) findings.push(problem(text));
    }
  }
  return findings;
}

import { accessSync, constants, existsSync, statfsSync, statSync } from "node:fs";
import { readSecrets, secretsFile } from "../setup/secrets";
import { type Finding, ok, problem, warning } from "./finding";

const MEGABYTE = 1_000_000;

export function checkNode(): Finding {
  const { node, tz = "unknown" } = process.versions;
  const text = `Node ${node}, with time zone data ${tz}.`;
  const isRecent = parseInt(tz) >= new Date().getUTCFullYear() - 1;
  return isRecent ? ok(text) : warning(`${text} Upgrade Node: clock rules may have changed since.`);
}

export function checkDataFolder(folder: string): Finding {
  if (!existsSync(folder)) return warning(`${folder} does not exist. "careloop start" makes it.`);
  if (!statSync(folder).isDirectory()) return problem(`${folder} is not a folder. Check --data.`);
  accessSync(folder, constants.R_OK | constants.W_OK);
  const { bavail, bsize } = statfsSync(folder);
  const free = Math.floor((bavail * bsize) / MEGABYTE);
  const text = `The data folder ${folder} has ${free} MB free.`;
  if (free < 100) return problem(`${text} Make room: a full disk stops the database.`);
  return free < 1000 ? warning(`${text} Make room soon.`) : ok(text);
}

export function checkSecrets(folder: string): Finding[] {
  readSecrets(folder);
  const file = secretsFile(folder);
  if (!existsSync(file)) return [];
  const isShared = process.platform !== "win32" && (statSync(file).mode & 0o077) !== 0;
  if (isShared) return [problem(`Other users can read the secrets. Run: chmod 600 ${file}`)];
  return [ok("Only their owner can read the secrets.")];
}

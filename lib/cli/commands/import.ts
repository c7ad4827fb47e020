import { createReadStream } from "node:fs";
import type { Command } from "commander";
import { checkSize } from "@/lib/imports/decode";
import type { Reader } from "@/lib/imports/kinds";
import { peopleIn } from "@/lib/imports/people";
import type { Skipped } from "@/lib/imports/reading";
import { FAULTY_SKIPS } from "@/lib/imports/vocabulary";
import { DEFAULT_ROUTINE } from "@/lib/patients/routine";
import { type DataOption, withInstallation } from "../with-installation";

interface Options extends DataOption {
  patient?: string;
  dryRun?: boolean;
  json?: boolean;
}

const CAUSES: Record<string, string> = {
  ENOENT: "there is no such file",
  EISDIR: "it is a folder",
  EACCES: "you may not read it",
};

/** Reads as a stream, since a pipe has no size to ask for beforehand. */
async function load(file: string): Promise<Uint8Array> {
  const chunks: Buffer[] = [];
  let size = 0;
  try {
    for await (const chunk of createReadStream(file) as AsyncIterable<Buffer>) {
      checkSize((size += chunk.length));
      chunks.push(chunk);
    }
  } catch (error) {
    const cause = CAUSES[(error as NodeJS.ErrnoException).code ?? ""];
    throw cause ? new Error(`Cannot read ${file}: ${cause}.`, { cause: error }) : error;
  }
  return Buffer.concat(chunks);
}

function print(options: Options, json: object, lines: string[]): void {
  process.stdout.write(`${options.json ? JSON.stringify(json, null, 2) : lines.join("\n")}\n`);
}

function warn(message: string): void {
  process.stderr.write(`Warning: ${message}\n`);
}

/** Skipping is usual, but a prescription lost to a fault in the file must not go unnoticed. */
function warnOfFaults(skipped: Skipped[]): void {
  for (const { where, reason, code } of skipped) {
    if (FAULTY_SKIPS.includes(code)) warn(`${where}: ${reason}`);
  }
}

async function dryRun(read: Reader, bytes: Uint8Array, options: Options): Promise<void> {
  const { asLines, recordAsJson, skippedAsJson } = await import("@/lib/imports/report");
  const today = new Date().toISOString().slice(0, 10);
  const reading = await read(bytes, { routine: DEFAULT_ROUTINE, today, timeZone: "UTC" });
  const { records, skipped } = reading;
  warnOfFaults(skipped);
  const people = peopleIn(reading);
  if (people.length > 1) warn(`The file is about several people: ${people.join(", ")}.`);
  const json = { records: records.map(recordAsJson), skipped: skipped.map(skippedAsJson) };
  const total = `Medicines found: ${records.length}. Nothing was stored.`;
  print(options, json, [...asLines(records, skipped), total]);
}

async function store(
  read: Reader,
  bytes: Uint8Array,
  email: string,
  options: Options,
): Promise<void> {
  const { actorForEmail } = await import("@/lib/accounts/server/me");
  const { importFile } = await import("@/lib/imports/service");
  const { asLines, skippedAsJson } = await import("@/lib/imports/report");
  const actor = await actorForEmail(email);
  if (!actor.patientId) throw new Error(`The account ${email} has no patient record.`);
  const { added, skipped, strangers } = await importFile(actor, actor.patientId, read, bytes);
  warnOfFaults(skipped);
  if (strangers.length > 0) warn(`The file is about ${strangers.join(", ")}, not about ${email}.`);
  const total = `Medicines imported: ${added.length}. Drafts ring once confirmed in the app.`;
  const json = { imported: added.length, skipped: skipped.map(skippedAsJson) };
  print(options, json, [...asLines(added, skipped), total]);
}

async function run(kind: string, file: string, options: Options, command: Command): Promise<void> {
  const { READERS } = await import("@/lib/imports/kinds");
  const read = READERS.get(kind);
  const kinds = [...READERS.keys()].join(", ");
  if (!read) command.error(`Cannot import the kind "${kind}". The kinds are: ${kinds}.`);
  if (options.dryRun) return dryRun(read, await load(file), options);
  const { patient } = options;
  if (!patient) command.error("Say whose medicines these are with --patient, or add --dry-run.");
  const bytes = await load(file);
  await withInstallation(options, () => store(read, bytes, patient, options));
}

export function addImport(program: Command): void {
  program
    .command("import")
    .description("import the medicines in a file, as drafts that the patient confirms")
    .argument("<kind>", "fhir")
    .argument("<file>", "FHIR R4 as JSON, plain or in gzip")
    .option("--patient <email>", "the account whose record receives them")
    .option("--dry-run", "show what is understood; needs no database and stores nothing")
    .option("--json", "print the result as JSON")
    .action(run);
}

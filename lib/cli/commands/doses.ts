import type { Command } from "commander";
import { causeOf } from "@/bin/messages.mjs";
import { expandSchedule } from "@/lib/dosing/expand";
import { type Schedule, scheduleSchema } from "@/lib/dosing/schema";
import { localDate, timeZone } from "@/lib/platform/http/fields";
import { parse } from "@/lib/platform/http/parse";
import { dayNumber } from "@/lib/platform/time/days";
import { formatInstant } from "@/lib/platform/time/zone";
import { checkedBy } from "../arguments";
import { readJsonFile } from "../json-file";

const MAX_FILE_BYTES = 4_000_000;
const LONGEST_RANGE_DAYS = 4000;

interface DosesOptions {
  from: string;
  to: string;
  zone: string;
  json?: true;
}

async function readSchedule(file: string): Promise<Schedule> {
  const content = await readJsonFile(file, MAX_FILE_BYTES);
  try {
    return parse(scheduleSchema, content);
  } catch (error) {
    throw new Error(`${file} is not a valid schedule. ${causeOf(error)}`);
  }
}

async function printDoses(file: string, options: DosesOptions, command: Command): Promise<void> {
  const { from, to, zone, json } = options;
  const days = dayNumber(to) - dayNumber(from) + 1;
  if (days < 1) command.error("error: --to lies before --from.");
  if (days > LONGEST_RANGE_DAYS) {
    command.error(`error: --from and --to may span at most ${LONGEST_RANGE_DAYS} days.`);
  }
  const slots = expandSchedule(await readSchedule(file), zone, { from, to });
  const doses = slots.map(({ dueAt, quantity }) => ({
    dueAt: formatInstant(dueAt, zone),
    quantity,
  }));
  if (json) console.log(JSON.stringify(doses));
  else for (const { dueAt, quantity } of doses) console.log(`${dueAt}\t${quantity}`);
}

export function addDoses(program: Command): void {
  program
    .command("doses")
    .description("print the doses of a schedule; needs no database")
    .argument("<file>", "a schedule, as JSON")
    .requiredOption("--from <date>", "the first local date, as 2027-01-04", checkedBy(localDate))
    .requiredOption("--to <date>", "the last local date", checkedBy(localDate))
    .requiredOption("--zone <zone>", "the time zone, as Europe/Berlin", checkedBy(timeZone))
    .option("--json", "print [{dueAt, quantity}]")
    .action(printDoses);
}

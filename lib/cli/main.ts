import { Command, CommanderError } from "commander";
import { addBuild } from "./commands/build";
import { addImport } from "./commands/import";
import { addDoctor } from "./commands/doctor";
import { addDoses } from "./commands/doses";
import { addStart } from "./commands/start";
import { addToken } from "./commands/token";
import { addUser } from "./commands/user";
import { addWorker } from "./commands/worker";

const WRONG_USAGE = 2;

/** Each loads its services with `import()` when it runs, so that `--help` and `doses` stay quick. */
const COMMANDS = [addStart, addBuild, addWorker, addUser, addToken, addDoses, addDoctor, addImport];

function addDataOption(command: Command): void {
  if (command.commands.length > 0) command.commands.forEach(addDataOption);
  else command.option("--data <folder>", "the data folder");
}

function createProgram(): Command {
  const program = new Command("careloop")
    .description("Self-hosted medicine reminders")
    .showHelpAfterError("Add --help to see the usage.")
    .exitOverride();
  for (const add of COMMANDS) add(program);
  addDataOption(program);
  return program;
}

/** A pipe takes output at its own pace, and exiting would cut off the rest. */
function flushed(stream: NodeJS.WriteStream): Promise<unknown> {
  return new Promise((resolve) => stream.write("", resolve));
}

/** Exits with 0 or 2, or throws for the launcher to print the cause and exit with 1. */
export async function main(args: string[]): Promise<never> {
  Object.assign(process.env, { NODE_ENV: "production", NEXT_TELEMETRY_DISABLED: "1" });
  // A reader that has seen enough, such as `head`, is no failure.
  for (const stream of [process.stdout, process.stderr]) stream.on("error", () => {});
  try {
    await createProgram().parseAsync(args, { from: "user" });
  } catch (error) {
    if (!(error instanceof CommanderError)) throw error;
    process.exitCode = error.exitCode === 0 ? 0 : WRONG_USAGE;
  } finally {
    await Promise.all([flushed(process.stdout), flushed(process.stderr)]);
  }
  process.exit();
}

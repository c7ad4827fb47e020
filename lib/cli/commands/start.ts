import { type Command, InvalidArgumentError, Option } from "commander";
import { dataFolder, DEFAULT_HOST, DEFAULT_PORT } from "@/bin/places.mjs";
import { withLifetime } from "../lifetime";
import type { DataOption } from "../with-installation";

interface StartOptions extends DataOption {
  host: string;
  port: number;
  demo?: true;
}

function parsePort(value: string): number {
  if (/^\d+$/.test(value) && Number(value) <= 65535) return Number(value);
  throw new InvalidArgumentError("Give a number up to 65535.");
}

async function start({ data, host, port, demo }: StartOptions): Promise<void> {
  const { serve } = await import("../server/serve");
  const options = { dataFolder: dataFolder(data), host, port, demo: demo ?? false };
  await withLifetime((lifetime) => serve(options, lifetime));
}

export function addStart(program: Command): void {
  const port = new Option("--port <number>", "the port to listen on; 0 takes any free one");
  program
    .command("start")
    .description("run the database, the web app, the scheduler and a worker")
    .option("--demo", "fill an empty data folder with made-up people")
    .addOption(port.env("PORT").default(DEFAULT_PORT).argParser(parsePort))
    .option("--host <address>", "the address to listen on", DEFAULT_HOST)
    .action(start);
}

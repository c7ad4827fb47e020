import type { Command } from "commander";
import { dataFolder } from "@/bin/places.mjs";
import type { DataOption } from "../with-installation";

async function doctor({ data, json }: DataOption & { json?: true }): Promise<void> {
  const { examine } = await import("../doctor/examine");
  const findings = await examine(dataFolder(data));
  const lines = findings.map(({ level, text }) => `${level.padEnd(8)} ${text}`);
  console.log(json ? JSON.stringify(findings) : lines.join("\n"));
  const problems = findings.filter(({ level }) => level === "problem");
  if (problems.length > 0) throw new Error(`${problems.length} to mend. ${problems[0]?.text}`);
}

export function addDoctor(program: Command): void {
  program
    .command("doctor")
    .description("check the set-up and say what to mend")
    .option("--json", "print [{level, text}]")
    .action(doctor);
}

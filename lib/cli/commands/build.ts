import type { Command } from "commander";
import { say } from "@/bin/messages.mjs";
import { prepare } from "@/bin/prepare.mjs";

export function addBuild(program: Command): void {
  program
    .command("build")
    .description("install and build what a start needs, and start nothing")
    .action(async () => {
      await prepare("web");
      say("The build is up to date.");
    });
}

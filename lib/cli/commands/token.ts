import type { Command } from "commander";
import { type DataOption, withInstallation } from "../with-installation";

async function createToken(email: string): Promise<void> {
  const { issueToken } = await import("@/lib/accounts/server/tokens");
  console.log(await issueToken(email));
}

export function addToken(program: Command): void {
  program
    .command("token")
    .description("make API tokens")
    .command("create")
    .description("print a bearer token with an account's rights")
    .argument("<email>")
    .action((email: string, options: DataOption) =>
      withInstallation(options, () => createToken(email)),
    );
}

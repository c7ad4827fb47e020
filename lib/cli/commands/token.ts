import { type Command, Option } from "commander";
import { TOKEN_SCOPES, type TokenScope } from "@/lib/platform/access/actor";
import { type DataOption, withInstallation } from "../with-installation";

async function createToken(email: string, scope: TokenScope): Promise<void> {
  const { issueToken } = await import("@/lib/accounts/server/tokens");
  console.log(await issueToken(email, undefined, scope));
}

export function addToken(program: Command): void {
  program
    .command("token")
    .description("make API tokens")
    .command("create")
    .description("print a bearer token with an account's rights")
    .argument("<email>")
    .addOption(new Option("--scope <scope>", "what it may do").choices(TOKEN_SCOPES).default("all"))
    .action((email: string, options: DataOption & { scope: TokenScope }) =>
      withInstallation(options, () => createToken(email, options.scope)),
    );
}

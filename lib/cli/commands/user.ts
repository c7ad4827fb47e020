import { type Command, InvalidArgumentError } from "commander";
import { say } from "@/bin/messages.mjs";
import { type Role, ROLES } from "@/lib/platform/access/actor";
import { timeZone } from "@/lib/platform/http/fields";
import { checkedBy } from "../arguments";
import { type DataOption, withInstallation } from "../with-installation";

interface UserOptions extends DataOption {
  role: Role[];
  name: string;
  zone?: string;
}

function addRole(value: string, roles: Role[] = []): Role[] {
  const role = ROLES.find((known) => known === value);
  if (!role) throw new InvalidArgumentError(`The roles are: ${ROLES.join(", ")}.`);
  return [...new Set([...roles, role])];
}

async function printPasswordLink(email: string): Promise<void> {
  const { issuePasswordLink, LINK_HOURS } = await import("@/lib/accounts/server/links");
  const link = await issuePasswordLink(email);
  say(`This link sets the password of ${email}. It works once, for ${LINK_HOURS.byCommand} hours.`);
  console.log(link);
}

async function createUser(email: string, { role, name, zone }: UserOptions): Promise<void> {
  const { createAccount } = await import("@/lib/accounts/server/create");
  await createAccount({ email, name, roles: role, timeZone: zone ?? "UTC" });
  if (!zone && role.includes("patient")) say("With no --zone, this patient's time zone is UTC.");
  await printPasswordLink(email);
}

export function addUser(program: Command): void {
  const user = program.command("user").description("make accounts and reset their passwords");
  user
    .command("create")
    .description("make an account, and print a link that sets its password")
    .argument("<email>")
    .requiredOption("--role <role>", `may be repeated: ${ROLES.join(", ")}`, addRole)
    .requiredOption("--name <name>", "the person's name")
    .option("--zone <zone>", "a patient's time zone, as Europe/Berlin", checkedBy(timeZone))
    .action((email: string, options: UserOptions) =>
      withInstallation(options, () => createUser(email, options)),
    );
  user
    .command("reset")
    .description("print a new link that sets an account's password")
    .argument("<email>")
    .action((email: string, options: DataOption) =>
      withInstallation(options, () => printPasswordLink(email)),
    );
}

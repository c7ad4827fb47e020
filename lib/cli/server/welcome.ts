import { say } from "@/bin/messages.mjs";
import { issueSetupLink } from "@/lib/accounts/server/links";
import { isDemo } from "../setup/demo";

/** Written at once, so that whoever waits for the address has the rest too. */
export async function welcome(appUrl: string): Promise<void> {
  const setupLink = await issueSetupLink();
  const lines = [`Careloop is ready at ${appUrl}`];
  if (setupLink) lines.push(`Make the first admin with this one-time link: ${setupLink}`);
  if (await isDemo()) {
    lines.push(
      "This is a demo: anyone can sign in with one tap. For real use, give another --data.",
    );
  }
  process.stdout.write(`${lines.join("\n")}\n`);
  say("Press Ctrl-C to stop.");
}

import { deviceAccount, whileSignedIn } from "../account";
import { sendOutbox, sendWhenOnline } from "../outbox";
import { worker } from "./scope";

async function isSent(accountId: string): Promise<boolean> {
  return (await whileSignedIn(accountId, () => sendOutbox(accountId))) === "ok";
}

/** Sends the outbox now, or else when the network returns. Says whether it was now. */
export async function sendNowOrLater(accountId: string): Promise<boolean> {
  if (await isSent(accountId)) return true;
  await sendWhenOnline(worker.registration);
  return false;
}

/** For background sync, which tries again when this fails. */
export async function sendOrRetry(): Promise<void> {
  const account = await deviceAccount();
  if (account && !(await isSent(account.id))) throw new Error("The outbox is not sent yet");
}

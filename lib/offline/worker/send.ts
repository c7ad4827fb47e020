import { deviceAccount } from "../account";
import { sendWhenOnline } from "../outbox";
import { sync } from "../sync";
import { worker } from "./scope";

/** It fetches too, so that the app shows the right medicines even if it is then opened offline. */
async function isSynced(): Promise<boolean> {
  const account = await deviceAccount();
  return !account || (await sync(account.id)) === "ok";
}

/** Syncs now, or else when the network returns. Says whether it was now. */
export async function sendNowOrLater(): Promise<boolean> {
  if (await isSynced()) return true;
  await sendWhenOnline(worker.registration);
  return false;
}

/** For background sync, which tries again when this fails. */
export async function sendOrRetry(): Promise<void> {
  if (!(await isSynced())) throw new Error("The outbox is not sent yet");
}

import { recordDatabase } from "./databases";

const KEY = "unlock";

/** `until` is by this device's clock, which may differ from the server's. */
export interface HeldUnlock {
  id: string;
  until: number;
}

/** The unlock that the PIN gave this device, while it lasts. */
export async function heldUnlock(accountId: string): Promise<HeldUnlock | null> {
  const held = (await recordDatabase(accountId).drafts.get(KEY))?.value as HeldUnlock | undefined;
  return held && held.until > Date.now() ? held : null;
}

export async function holdUnlock(accountId: string, value: HeldUnlock | null): Promise<void> {
  const { drafts } = recordDatabase(accountId);
  await (value ? drafts.put({ key: KEY, value }) : drafts.delete(KEY));
}

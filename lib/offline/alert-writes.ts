import type { Me } from "@/lib/accounts/me";
import { itemWrite } from "./items";
import type { Write } from "./writes";

export type AlertAnswer = "claim" | "release" | "close";

interface Answering {
  account: Me;
  patientId: string;
  alertId: string;
  /** What the list of unsent changes calls it. */
  label: string;
}

export function alertWrite(answer: AlertAnswer, answering: Answering): Write {
  const { account, patientId, alertId: itemId, label } = answering;
  const claimedBy = { id: account.id, name: account.name };
  const ways = {
    claim: { method: "POST", step: "claim", shows: { claimedBy, handOnAt: null } },
    release: { method: "DELETE", step: "claim", shows: { claimedBy: null } },
    close: { method: "POST", step: "close", shows: { claimedBy, state: "closed" } },
  } as const;
  const { method, step, shows } = ways[answer];
  const request = { method, path: `/alerts/${itemId}/${step}` };
  return itemWrite("alerts", { patientId, itemId, label, request, shows });
}

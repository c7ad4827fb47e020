import { log } from "@/lib/platform/log/log";
import type { PushClient } from "@/lib/platform/push/client";
import { retryDelay } from "@/lib/platform/push/verdict";
import type { DeliveryState } from "../vocabulary";
import type { Claim } from "./claim";
import type { Compose } from "./letter";

/** Gives up on a delivery whose letter cannot even be written. */
const MOST_FAULTS = 10;

export interface SendingTools {
  clock: () => number;
  client: PushClient;
}

export interface Outcome {
  claim: Claim;
  state: DeliveryState;
  status?: number | null;
  /** When it was accepted or, if it is still waiting, when to try again. */
  at?: number;
}

async function send(claim: Claim, compose: Compose, tools: SendingTools): Promise<Outcome> {
  const { clock, client } = tools;
  if (!claim.target) return { claim, state: "cancelled" };
  const letter = compose(claim, clock());
  if (typeof letter === "string") return { claim, state: letter };

  const { message, expiresAt } = letter;
  const { verdict, status, retryAfter } = await client.send(claim.target, {
    id: claim.id,
    text: JSON.stringify(message),
    tag: message.notification.tag,
    ttlSeconds: Math.max(1, Math.floor((expiresAt - clock()) / 1000)),
  });
  const now = clock();
  if (verdict !== "retry") return { claim, state: verdict, status, at: now };
  const at = now + retryDelay(claim.attempts, retryAfter, now);
  return at < expiresAt
    ? { claim, state: "waiting", status, at }
    : { claim, state: "expired", status };
}

/** Tries one delivery once. It never throws, so that one fault stops no other delivery. */
export async function attempt(
  claim: Claim,
  compose: Compose,
  tools: SendingTools,
): Promise<Outcome> {
  try {
    return await send(claim, compose, tools);
  } catch (error) {
    log.error({ error, deliveryId: claim.id }, "push could not be made");
    if (claim.attempts >= MOST_FAULTS) return { claim, state: "rejected" };
    const now = tools.clock();
    return { claim, state: "waiting", at: now + retryDelay(claim.attempts, undefined, now) };
  }
}

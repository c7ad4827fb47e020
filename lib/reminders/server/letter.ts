import type { PushMessage } from "../message";
import type { Claim } from "./claim";

/** What a delivery is to say, as things stand just before it is sent. */
export interface Letter {
  message: PushMessage;
  /** After this it is better never shown. */
  expiresAt: number;
}

/** A letter, or the reason why there is none. */
export type Composed = Letter | "cancelled" | "expired";

/** Writes a delivery's letter. It waits on nothing, so no time passes between it and the send. */
export type Compose = (claim: Claim, now: number) => Composed;

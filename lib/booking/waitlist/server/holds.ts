import type { Tx } from "@/lib/platform/db/db";
import { announce } from "@/lib/platform/live/announce";
import { release, takeTurn } from "../../server/reservations";
import type { HoldRow, OfferRow } from "./rows";

/** Locks are taken in one order: the patient's, the turn to move, and then the hold's. */
export async function lockHold(tx: Tx, id: string): Promise<HoldRow | null> {
  await takeTurn(tx);
  const [hold] = await tx.$queryRaw<HoldRow[]>`
    SELECT * FROM "SlotHold" WHERE id = ${id}::uuid FOR UPDATE`;
  return hold ?? null;
}

export function openOfferOf(tx: Tx, holdId: string): Promise<OfferRow | null> {
  return tx.slotOffer.findFirst({ where: { holdId, outcome: null } });
}

/** Gives a locked hold's time back to everyone. */
export async function dropHold(tx: Tx, id: string): Promise<void> {
  await tx.slotHold.deleteMany({ where: { id } });
  await release(tx, id);
  announce(tx, "diary");
}

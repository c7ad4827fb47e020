import { recordDatabase } from "./databases";

/** What is known of a pack before anyone has typed it, as from its barcode. */
export interface KnownPack {
  packSize?: number | null;
  expiresOn?: string | null;
}

export interface StockOffer extends KnownPack {
  patientId: string;
  medicationId: string;
}

export function stockOfferKey(patientId: string): string {
  return `stock-offer:${patientId}`;
}

/** Has the list of medicines ask, on this device, how much there is of one that was just added. */
export async function offerStock(accountId: string, offer: StockOffer): Promise<void> {
  await recordDatabase(accountId).drafts.put({ key: stockOfferKey(offer.patientId), value: offer });
}

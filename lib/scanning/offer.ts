import { suggest } from "@/lib/catalog/client/suggestions";
import { CATALOG_LIMITS } from "@/lib/catalog/vocabulary";
import type { NewMedication } from "@/lib/medications/schema";
import { medicineTitle } from "@/lib/medications/words";

/**
 * Offers a barcode to the catalogue. Call it only with the person's say-so: an admin reads it.
 * It goes by name and strength, since the linked entry may stand for every strength.
 */
export async function offerBarcode(
  accountId: string,
  barcode: string,
  { name, strength = null }: Pick<NewMedication, "name" | "strength">,
): Promise<void> {
  const title = medicineTitle({ name, strength }).slice(0, CATALOG_LIMITS.term).toWellFormed();
  await suggest(accountId, { catalog: "medicines", name: title, barcode });
}

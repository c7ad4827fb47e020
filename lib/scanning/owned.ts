import { wordsOf } from "@/lib/catalog/words";
import type { Medication } from "@/lib/medications/schema";
import { MAX_BARCODES } from "@/lib/medications/vocabulary";

interface Described {
  name: string;
  strength: string | null;
  catalogId?: string | null;
}

function phrase(...parts: (string | null)[]): string {
  return wordsOf(parts.join(" ")).join(" ");
}

function inUseFirst(medicines: Medication[]): Medication | null {
  return medicines.find(({ status }) => status === "active") ?? medicines[0] ?? null;
}

export function ownedByBarcode(medicines: Iterable<Medication>, gtin: string): Medication | null {
  return inUseFirst([...medicines].filter(({ barcodes }) => barcodes?.includes(gtin)));
}

/** One in use that looks like the same medicine. Another strength is another medicine. */
export function ownedAlike(medicines: Iterable<Medication>, found: Described): Medication | null {
  const isAlike = ({ name, strength, catalogId }: Medication): boolean => {
    if (phrase(name, strength) === phrase(found.name, found.strength)) return true;
    const isNamesake =
      phrase(name) === phrase(found.name) || (Boolean(catalogId) && catalogId === found.catalogId);
    const agrees = !strength || !found.strength || phrase(strength) === phrase(found.strength);
    return isNamesake && agrees;
  };
  return inUseFirst([...medicines].filter((each) => each.status !== "archived" && isAlike(each)));
}

/** Past the limit, the oldest pack's code gives way. */
export function withBarcode({ barcodes = [] }: Medication, gtin: string): string[] {
  return [...barcodes.filter((other) => other !== gtin), gtin].slice(-MAX_BARCODES);
}

import { links } from "@/lib/circle/server/rows";
import { stockEntries, stocks } from "@/lib/stock/server/rows";

/** The lists that are synced beside medicines and dose events. Devices store them by these names. */
export const COLLECTIONS = {
  links,
  stocks,
  stockEntries,
};

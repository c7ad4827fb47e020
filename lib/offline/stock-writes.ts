import { v7 as newId } from "uuid";
import type { Medication } from "@/lib/medications/schema";
import { toIso } from "@/lib/platform/time/zone";
import { changedSettings, makeEntry } from "@/lib/stock/entry";
import type { NewStockEntry, StockChange } from "@/lib/stock/schema";
import { itemWrite } from "./items";
import { UNSENT_SEQUENCE } from "./overlay";
import type { ItemWrite } from "./writes";

type Stocked = Pick<Medication, "id" | "patientId">;

export function stockEntryWrite(
  { id: medicationId, patientId }: Stocked,
  input: NewStockEntry,
  label: string,
): ItemWrite {
  const now = Date.now();
  const body = { ...input, id: newId(), at: toIso(now) };
  return itemWrite("stockEntries", {
    ...{ patientId, medicationId, label, itemId: body.id },
    request: { method: "POST", path: `/medications/${medicationId}/stock-entries`, body },
    shows: makeEntry(body, { medicationId, sequence: UNSENT_SEQUENCE, now }),
  });
}

export function stockChangeWrite(
  { id, patientId }: Stocked,
  change: StockChange,
  label: string,
): ItemWrite {
  const now = Date.now();
  const body = { ...change, at: toIso(now), mutationId: newId() };
  return itemWrite("stocks", {
    ...{ patientId, label, medicationId: id, itemId: id },
    request: { method: "PATCH", path: `/medications/${id}/stock`, body },
    shows: { id, medicationId: id, ...changedSettings(body, now) },
  });
}

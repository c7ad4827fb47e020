import type { Actor } from "@/lib/platform/access/actor";
import { authorizeAccount } from "@/lib/platform/access/authorize";
import { unsealOptional } from "@/lib/platform/crypto/seal";
import { db, type Tx } from "@/lib/platform/db/db";
import { invalid, notFound, Problem } from "@/lib/platform/http/problem";
import type { Decision } from "../admin-schema";
import type { Draft } from "../content";
import { codeFromName, entryId } from "../identity";
import type { Suggestion } from "../schema";
import { reviseEntry } from "./edit";
import { EDIT_PATIENCE_MS, inTurn } from "./lock";
import { requireRow } from "./rows";
import { type SuggestionRow, toSuggestions } from "./suggestions";

/** A note changes nothing by itself: the admin edits the entry, and approves to close it. */
async function draftOf(tx: Tx, row: SuggestionRow, decision: Decision): Promise<Draft> {
  const barcodes = row.barcode ? [row.barcode] : [];
  const name = decision.name ?? unsealOptional(row.name) ?? "";
  const targetId = decision.entryId ?? row.entryId;
  if (!targetId) {
    const fields = { [decision.locale === "en" ? "nameEn" : "namePt"]: name, barcodes };
    return { system: "clinic", code: codeFromName(name), mode: "fill", fields };
  }
  const { catalog, system, code } = await requireRow(tx, targetId);
  if (catalog !== row.catalog) throw invalid(`entryId: Is not in the catalogue of ${row.catalog}`);
  // What someone called a pack that they scanned is no name for everyone.
  const synonyms = row.entryId || row.barcode ? [] : [name];
  return { system, code, mode: "fill", fields: { barcodes, synonyms } };
}

async function requireSuggestion(tx: Tx, id: string): Promise<SuggestionRow> {
  const row = await tx.catalogSuggestion.findUnique({ where: { id } });
  if (!row) throw notFound("suggestion");
  return row;
}

/** Approving adds the entry, or ties the barcode or the synonym, and cannot be taken back. */
export async function decide(actor: Actor, id: string, decision: Decision): Promise<Suggestion> {
  await authorizeAccount(actor, "catalog:administer");
  const { catalog } = await requireSuggestion(db(), id);
  const { state } = decision;
  return inTurn(catalog, EDIT_PATIENCE_MS, async (tx) => {
    let row = await requireSuggestion(tx, id);
    if (row.state === "approved" && state !== "approved") {
      throw new Problem(409, "decided", "It was approved. Edit or retire its entry instead.");
    }
    if (row.state !== state) {
      const draft = state === "approved" ? await draftOf(tx, row, decision) : undefined;
      if (draft) await reviseEntry(tx, actor, catalog, draft, "suggestion");
      const data = { state, entryId: draft && entryId(catalog, draft) };
      row = await tx.catalogSuggestion.update({ where: { id }, data });
    }
    const [shown] = await toSuggestions(tx, [row], decision.locale);
    return shown as Suggestion;
  });
}

import type { Actor } from "@/lib/platform/access/actor";
import { authorizeAccount } from "@/lib/platform/access/authorize";
import { db, type Tx } from "@/lib/platform/db/db";
import { invalid, Problem } from "@/lib/platform/http/problem";
import { Made } from "@/lib/platform/http/respond";
import type { EntryEdit, NewEntry } from "../admin-schema";
import type { Draft } from "../content";
import { CLINIC_SOURCE } from "../files/clinic";
import { coded, codeFromName, entryId } from "../identity";
import type { EntryDetail } from "../schema";
import type { Catalog } from "../vocabulary";
import { readDetail } from "./detail";
import { EDIT_PATIENCE_MS, inTurn } from "./lock";
import { revise } from "./revise";
import { type EntryRow, requireRow } from "./rows";

/** One entry's change, as a version of its own. What an import would skip is refused. */
export async function reviseEntry(
  tx: Tx,
  actor: Actor,
  catalog: Catalog,
  draft: Draft,
  cause: "edit" | "suggestion" = "edit",
): Promise<void> {
  const about = { catalog, cause, label: draft.code, source: CLINIC_SOURCE };
  const { skipped } = await revise(tx, { ...about, origin: "clinic", actor, drafts: [draft] });
  const [fault] = skipped;
  if (fault) throw new Problem(fault.code === "barcodeTaken" ? 409 : 422, fault.code, fault.reason);
}

export async function addEntry(actor: Actor, entry: NewEntry): Promise<Made<EntryDetail>> {
  await authorizeAccount(actor, "catalog:administer");
  const { catalog, code: given, ...fields } = entry;
  const name = fields.nameEn ?? fields.namePt;
  if (!name) throw new Problem(422, "noName", "Give nameEn or namePt.");
  const { system, code } = coded(catalog, given ?? codeFromName(name));
  if (system === "starter" || system === "dron") {
    throw invalid(
      "code: Those that start with starter:, DRON: or CHEBI: are not a clinic's to give",
    );
  }
  const id = entryId(catalog, { system, code });
  return inTurn(catalog, EDIT_PATIENCE_MS, async (tx) => {
    if (await tx.catalogEntry.count({ where: { id } })) {
      throw new Problem(409, "codeInUse", `The code ${code} has its entry already.`);
    }
    await reviseEntry(tx, actor, catalog, { system, code, mode: "replace", fields });
    return new Made(await readDetail(tx, id));
  });
}

/** The caller has authorized. */
export async function changeEntry(
  actor: Actor,
  id: string,
  fieldsFor: (row: EntryRow) => Draft["fields"],
): Promise<EntryDetail> {
  const { catalog, system, code } = await requireRow(db(), id);
  return inTurn(catalog, EDIT_PATIENCE_MS, async (tx) => {
    const fields = fieldsFor(await requireRow(tx, id));
    await reviseEntry(tx, actor, catalog, { system, code, mode: "replace", fields });
    return readDetail(tx, id);
  });
}

/** Edits, retires or restores an entry. */
export async function editEntry(actor: Actor, id: string, edit: EntryEdit): Promise<EntryDetail> {
  await authorizeAccount(actor, "catalog:administer");
  const { baseVersion, ...fields } = edit;
  return changeEntry(actor, id, ({ changedIn }) => {
    if ((baseVersion ?? changedIn) === changedIn) return fields;
    throw new Problem(409, "staleEntry", "The entry has changed since it was read.");
  });
}

import { createHash, randomUUID } from "node:crypto";
import { setImmediate as letOthersRun } from "node:timers/promises";
import type { Actor } from "@/lib/platform/access/actor";
import { audit } from "@/lib/platform/audit/audit";
import type { Tx } from "@/lib/platform/db/db";
import type { Draft } from "../content";
import { entryId, levelOfIcd } from "../identity";
import type { Node } from "../outline";
import type { Skipped } from "../skip";
import type { Catalog, Origin, VersionCause } from "../vocabulary";
import { moveEntries, planParents, refuseBadReplacements } from "./links";
import { type Known, weighBatch } from "./revise-batch";
import { headOf } from "./rows";
import { settleIndexes, writeBarcodes, writeRows, writeWords } from "./write";

/** Small enough that other requests wait no more than a few milliseconds for one. */
const BATCH = 500;

export interface Revision {
  catalog: Catalog;
  cause: VersionCause;
  label: string;
  /** Of the entries that it adds. */
  origin: Origin;
  source: string;
  /** Null for the starter set, and for a command. */
  actor: Actor | null;
  drafts: Draft[];
  onStored?: (part: number) => void;
}

export interface Revised {
  added: number;
  changed: number;
  unchanged: number;
  skipped: Skipped[];
}

async function inBatches({ catalog, drafts }: Revision): Promise<Known[][]> {
  const batches: Known[][] = [];
  for (let at = 0; at < drafts.length; at += BATCH) {
    const some = drafts.slice(at, at + BATCH);
    batches.push(some.map((draft) => ({ ...draft, id: entryId(catalog, draft) })));
    await letOthersRun();
  }
  return batches;
}

/** A draft with no name adds no entry, so nothing may hang beneath it. */
function toNodes({ id, system, code, fields }: Known): Node[] {
  const isPlaced = system.startsWith("icd10") && (fields.nameEn ?? fields.namePt);
  return isPlaced ? [{ id, system, code, level: fields.level ?? levelOfIcd(code) }] : [];
}

/**
 * The one way in which a catalogue changes. What differs is written as its next version; if
 * nothing does, there is none. Call it `inTurn`.
 */
export async function revise(tx: Tx, revision: Revision): Promise<Revised> {
  const { catalog, cause, label, actor, drafts } = revision;
  const head = await headOf(tx, catalog);
  const [versionId, version] = [randomUUID(), head.number + 1];
  const batches = await inBatches(revision);
  const outline = await planParents(tx, batches.flat().flatMap(toNodes));
  const setting = { ...revision, version, parents: outline.parents };
  const hash = createHash("sha256").update(head.hash);
  const words = new Set<string>();
  const skipped: Skipped[] = [];
  let [added, written] = [0, 0];

  for (const [index, some] of batches.entries()) {
    revision.onStored?.(index / batches.length);
    const batch = await weighBatch(tx, setting, some);
    skipped.push(...batch.skipped);
    if (batch.rows.length === 0) continue;
    hash.update(await writeRows(tx, batch.rows, words));
    await writeBarcodes(tx, batch.retied);
    await tx.catalogChange.createMany({
      data: batch.changes.map((one) => ({ ...one, versionId })),
    });
    added += batch.added;
    written += batch.rows.length;
  }

  const counts = { added, changed: written - added };
  // A starter set is noted even where it adds nothing, so that the next start passes it by.
  if (written > 0 || cause === "starter") {
    await moveEntries(tx, outline, version);
    if (drafts.some(({ fields }) => fields.replacedById)) await refuseBadReplacements(tx, catalog);
    await writeWords(tx, catalog, words);
    if (written > BATCH) await settleIndexes(tx);
    const facts = { catalog, cause, label, ...counts, accountId: actor?.accountId };
    await tx.catalogVersion.create({
      data: { id: versionId, number: version, hash: hash.digest("hex"), ...facts },
    });
    if (cause !== "starter") {
      await audit(tx, actor, { action: `catalog:${cause}`, subjectId: versionId });
    }
  }
  return { ...counts, unchanged: drafts.length - written - skipped.length, skipped };
}

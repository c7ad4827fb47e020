import type { Actor } from "@/lib/platform/access/actor";
import type { Tx } from "@/lib/platform/db/db";
import { UnreadableFile } from "@/lib/platform/tables/unreadable";
import { HOUR } from "@/lib/platform/time/zone";
import type { Draft } from "../content";
import type { CatalogReading } from "../files/read";
import { inTurn } from "./lock";
import { revise, type Revised } from "./revise";

export interface ImportOptions {
  fileName: string;
  /** Retires what an earlier edition of the same published file had, and this one lacks. */
  retireMissing?: boolean;
  onStored?: (part: number) => void;
}

/** The file's drafts as the whole edition: what it lacks is retired, and what it lists is not. */
async function asEdition(tx: Tx, { format, drafts, skipped }: CatalogReading): Promise<Draft[]> {
  if (!format.lists || skipped.length > 0) {
    const cause = "Only a published file that is read in full can say which entries are gone.";
    throw new UnreadableFile("notWhole", `${cause} Import it without retiring.`);
  }
  const { system, levels } = format.lists;
  const listed = new Set(drafts.map(({ code }) => code));
  const stored = await tx.catalogEntry.findMany({
    where: { system, level: { in: levels }, origin: "imported", retired: false },
    select: { code: true },
  });
  const gone = stored
    .filter(({ code }) => !listed.has(code))
    .map(({ code }): Draft => ({ system, code, mode: "update", fields: { retired: true } }));
  // One that an admin replaced stays retired.
  const resting = await tx.catalogEntry.findMany({
    where: { system, origin: "imported", retired: true, replacedById: null },
    select: { code: true },
  });
  const back = new Set(resting.map(({ code }) => code));
  const current = drafts.map((draft) =>
    back.has(draft.code) ? { ...draft, fields: { ...draft.fields, retired: false } } : draft,
  );
  return [...current, ...gone];
}

/** Stores a file that has been read, all or nothing. The caller has authorized. */
export function storeReading(
  actor: Actor | null,
  reading: CatalogReading,
  { fileName, retireMissing, onStored }: ImportOptions,
): Promise<Revised> {
  const { catalog, source, lists } = reading.format;
  return inTurn(catalog, HOUR, async (tx) => {
    const drafts = retireMissing ? await asEdition(tx, reading) : reading.drafts;
    const origin = lists ? "imported" : "clinic";
    const about = { catalog, cause: "import", label: fileName, origin, source } as const;
    const revised = await revise(tx, { ...about, actor, drafts, onStored });
    const skipped = [...reading.skipped, ...revised.skipped].sort((a, b) => a.line - b.line);
    return { ...revised, skipped };
  });
}

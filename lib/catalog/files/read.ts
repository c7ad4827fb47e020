import type { OnRead } from "@/lib/platform/tables/rows";
import { readText, refuseMoreLines } from "@/lib/platform/tables/text";
import { UnreadableFile } from "@/lib/platform/tables/unreadable";
import type { Draft } from "../content";
import { faultOf, merge } from "../merge";
import { skip, type Skipped } from "../skip";
import { type Catalog, CATALOG_LIMITS } from "../vocabulary";
import { clinicFormat } from "./clinic";
import { DATASUS_FORMATS } from "./datasus";
import { DRON_FORMATS } from "./dron";
import type { FileFormat, OpenFile } from "./format";
import { ICD10CM_FORMAT } from "./icd10cm";

const PUBLISHED = [...DATASUS_FORMATS, ICD10CM_FORMAT, ...DRON_FORMATS];

const EXPECTED: Record<Catalog, string> = {
  conditions: "a CID-10 table from DATASUS, the ICD-10-CM order file",
  medicines: "DrOn's table of ingredients or of clinical drugs",
};

export interface CatalogReading {
  format: FileFormat;
  drafts: Draft[];
  skipped: Skipped[];
  /** For a clinic's table: what its maker may want to know. */
  assumedEncoding: string | null;
  unknownColumns: string[];
}

function recognise(catalog: Catalog, text: string): [FileFormat, OpenFile] {
  for (const format of [...PUBLISHED, clinicFormat(catalog)]) {
    const file = format.open(text);
    if (!file) continue;
    if (format.catalog === catalog) return [format, file];
    const cause = `This file lists ${format.catalog}, not ${catalog}.`;
    throw new UnreadableFile("otherCatalog", `${cause} Import it as ${format.catalog}-catalog.`);
  }
  const own = 'or a table whose header has a column "code" or "name"';
  throw new UnreadableFile("unknownFormat", `The file is not ${EXPECTED[catalog]}, ${own}.`);
}

/** Reads a file in any format of a catalogue. It needs no database. */
export async function readCatalogFile(
  catalog: Catalog,
  bytes: Uint8Array,
  options: { encoding?: string; onRead?: OnRead } = {},
): Promise<CatalogReading> {
  const limits = { maxBytes: CATALOG_LIMITS.fileBytes, encoding: options.encoding };
  const { text, assumedEncoding } = await readText(bytes, limits);
  refuseMoreLines(text, CATALOG_LIMITS.fileLines);
  const [format, file] = recognise(catalog, text);
  const drafts = new Map<string, Draft>();
  const skipped: Skipped[] = [];
  for await (const outcome of file.read(options.onRead)) {
    if ("reason" in outcome) {
      skipped.push(outcome);
      continue;
    }
    const key = `${outcome.system}/${outcome.code.toLowerCase()}`;
    const fault = format.lists ? null : faultOf(catalog, merge(catalog, undefined, outcome));
    // A row with no name may add to an entry that exists, which only the database knows.
    const code = drafts.has(key) ? "duplicate" : fault !== "noName" && fault;
    if (code) skipped.push(skip(outcome.line ?? 0, code));
    else drafts.set(key, outcome);
  }
  if (drafts.size === 0) {
    const [first] = skipped;
    const cause = first ? ` The first fault is in ${first.where}: ${first.reason}` : "";
    throw new UnreadableFile(
      "noRows",
      `The file has no row that can be used.${cause}`,
      first?.line,
    );
  }
  const remarks = format.lists
    ? { assumedEncoding: null, unknownColumns: [] }
    : { assumedEncoding, unknownColumns: file.unknownColumns };
  return { format, drafts: [...drafts.values()], skipped, ...remarks };
}

/** An entry as a dry run prints it. */
export function draftAsJson(catalog: Catalog, { system, code, fields }: Draft): object {
  const kind = catalog === "conditions" ? "condition" : "medicine";
  return { kind, system, code, name: fields.nameEn ?? fields.namePt ?? null, ...fields };
}

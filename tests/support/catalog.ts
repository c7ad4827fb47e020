import { readFileSync } from "node:fs";
import { readCatalogFile } from "@/lib/catalog/files/read";
import { searchSchema } from "@/lib/catalog/schema";
import { storeReading } from "@/lib/catalog/server/import";
import { searchCatalog } from "@/lib/catalog/server/search";
import type { Catalog } from "@/lib/catalog/vocabulary";
import type { Actor } from "@/lib/platform/access/actor";

/** The published files in ../shared/data and their rows, children before their parents. */
export const PUBLISHED_FILES: { catalog: Catalog; name: string; rows: number }[] = [
  { catalog: "conditions", name: "icd10/CID-10-SUBCATEGORIAS.CSV", rows: 12_451 },
  { catalog: "conditions", name: "icd10/CID-10-CATEGORIAS.CSV", rows: 2045 },
  { catalog: "conditions", name: "icd10/CID-10-GRUPOS.CSV", rows: 275 },
  { catalog: "conditions", name: "icd10/CID-10-CAPITULOS.CSV", rows: 22 },
  { catalog: "conditions", name: "icd10/icd10cm-order-Jan-2021.txt.gz", rows: 95_358 },
  { catalog: "medicines", name: "medicines/dron-clinical_drug.tsv.gz", rows: 45_187 },
  { catalog: "medicines", name: "medicines/dron-ingredient.tsv", rows: 6816 },
];

export async function importText(catalog: Catalog, text: string, retireMissing = false) {
  const reading = await readCatalogFile(catalog, Buffer.from(text));
  return storeReading(null, reading, { fileName: "test.csv", retireMissing });
}

export function readPublished(folder: string, { catalog, name }: (typeof PUBLISHED_FILES)[number]) {
  return readCatalogFile(catalog, readFileSync(`${folder}/${name}`));
}

export function searchAs(actor: Actor, catalog: Catalog, query: object) {
  return searchCatalog(actor, catalog, searchSchema.parse(query));
}

import sharp from "sharp";
import { actorForEmail } from "@/lib/accounts/server/me";
import { demoEmail } from "@/lib/accounts/vocabulary";
import { readCatalogFile } from "@/lib/catalog/files/read";
import { entryId } from "@/lib/catalog/identity";
import { storeReading } from "@/lib/catalog/server/import";
import { putPageFile } from "@/lib/catalog/server/page-files";
import { suggest } from "@/lib/catalog/server/suggestions";
import { toCsv } from "@/lib/platform/tables/csv";

const SUGGESTION_ID = "3d1f7a60-52c4-4e1b-9a77-0c8e6b2d4f19";

// Barcodes that start with 2 are for use within a shop, so no real pack has this one.
const DEMOZOL = {
  code: "demozol",
  name: "Demozol (made up)",
  name_pt: "Demozol (fictício)",
  synonyms: "Demozol",
  category: "brand",
  purposes: "sleep",
  ingredients: "demozoline 10 mg",
  forms: "tablet",
  barcodes: "2000000000015",
  source: "Made up for the demo: there is no such medicine",
  language: "en",
  route: "By mouth",
  uses: "Showing what a full page looks like.",
  warnings: "This medicine does not exist, and nothing on this page is advice.",
  side_effects: "Daydreaming|Humming|Hiccups",
  usual_doses: "One imaginary tablet in the evening.",
  price: "12.50",
  currency: "BRL",
  leaflet: "https://example.org/",
};

const TABLET = `<svg xmlns="http://www.w3.org/2000/svg" width="640" height="400">
  <rect width="640" height="400" fill="#e0f0ef"/>
  <circle cx="320" cy="200" r="130" fill="#fff" stroke="#b1c1c3" stroke-width="8"/>
  <path d="M320 90v220" stroke="#b1c1c3" stroke-width="8" stroke-linecap="round"/></svg>`;

/** A made-up medicine with a full page, and a suggestion that waits for the admin. */
export async function addDemoCatalog(): Promise<void> {
  const admin = await actorForEmail(demoEmail("admin"));
  const table = Buffer.from(toCsv([Object.keys(DEMOZOL), Object.values(DEMOZOL)]));
  await storeReading(admin, await readCatalogFile("medicines", table), { fileName: "demo.csv" });
  const id = entryId("medicines", { system: "clinic", code: DEMOZOL.code });
  await putPageFile(admin, id, "photoFileId", () => sharp(Buffer.from(TABLET)).png().toBuffer());
  await suggest(admin, { id: SUGGESTION_ID, catalog: "medicines", name: "Examplol (made up)" });
}

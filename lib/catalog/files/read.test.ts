import { gzipSync } from "node:zlib";
import iconv from "iconv-lite";
import { describe, expect, test } from "vitest";
import { PUBLISHED_FILES, readPublished } from "@/tests/support/catalog";
import { sharedFile } from "@/tests/support/shared";
import { CATALOG_LIMITS } from "../vocabulary";
import { readCatalogFile } from "./read";
import { readLabel } from "./rxnorm-label";

const read = (file: string | Uint8Array, options = {}) =>
  readCatalogFile("medicines", Buffer.from(file), options);
const fieldsIn = async (file: string | Uint8Array) =>
  (await read(file)).drafts.map(({ code, fields }) => ({ code, ...fields }));

const folder = sharedFile("data");

describe.skipIf(!folder)("the published files", () => {
  test.each(PUBLISHED_FILES)("$name is read in full", { timeout: 60_000 }, async (file) => {
    const { drafts, skipped } = await readPublished(folder!, file);
    expect(skipped).toEqual([]);
    expect(drafts.length).toBe(file.rows);
  });

  test("Latin-1 names keep their accents, and codes get their dot", async () => {
    const [first] = (await readPublished(folder!, PUBLISHED_FILES[0]!)).drafts;
    expect(first).toMatchObject({ code: "A00.0", fields: { level: "subcategory" } });
    expect(first!.fields.namePt).toMatch(/^Cólera/);
  });
});

describe("a clinic's table", () => {
  const TABLE = "code,nome,strengths\n007,Pílula,0.5 mg|1 mg\n";

  test.each<[string, string | Uint8Array]>([
    ["plain", TABLE],
    ["gzipped", gzipSync(TABLE)],
    ["from Windows", iconv.encode(TABLE.replaceAll("\n", "\r\n"), "windows-1252")],
    ["in UTF-16", iconv.encode(TABLE.replaceAll(",", "\t"), "utf-16le", { addBOM: true })],
    ["with decimal commas", "sep=;\nCódigo;NOME;Concentrações\n007;Pílula;0,50MG | 1 mg"],
    ["beneath a title", `Our list, 2027\n\n${TABLE},,\n${TABLE.split("\n")[0]}`],
  ])("reads the same %s", async (_, file) => {
    expect(await fieldsIn(file)).toEqual([
      { code: "007", namePt: "Pílula", strengths: ["0.5 mg", "1 mg"] },
    ]);
  });

  test("names each row that it leaves out, by its line", async () => {
    const { drafts, skipped, unknownColumns } = await read(
      [
        "name,strengths,barcodes,leaflet,source,shelf",
        '"Two\nlines"',
        "Unclear,1.000 mg",
        "Rounded,,7.89E+12",
        "Linked,,,http://example.org,A leaflet",
        "Spilt,,,,,A3,more",
        "two LINES",
      ].join("\n"),
    );
    expect(drafts).toHaveLength(1);
    expect(unknownColumns).toEqual(["shelf"]);
    expect(skipped.map(({ line, column, code }) => [line, column ?? code])).toEqual([
      [4, "strengths"],
      [5, "barcodes"],
      [6, "leaflet"],
      [7, "extraCells"],
      [8, "duplicate"],
    ]);
  });

  test("in another code page is refused until that is named", async () => {
    const file = iconv.encode("name\nАспирин\n", "windows-1251");
    await expect(read(file)).rejects.toMatchObject({ code: "encoding", line: 2 });
    const { drafts } = await read(file, { encoding: "windows-1251" });
    expect(drafts[0]?.fields.nameEn).toBe("Аспирин");
  });
});

test.each<[string, () => string | Uint8Array]>([
  ["empty", () => " \n"],
  ["noRows", () => "code,name\n"],
  ["unknownFormat", () => '{"name": "x"}'],
  ["otherCatalog", () => "CAT;DESCRICAO;\nA00;Teste;\n"],
  ["columnTwice", () => "name,Name\na,b\n"],
  ["quotes", () => 'name\n"Open\nNext\n'],
  ["zip", () => "PK\x03\x04"],
  ["pdf", () => "%PDF-1.4"],
  ["damagedArchive", () => gzipSync("name\nCut short\n").subarray(0, 20)],
  ["tooLarge", () => gzipSync(Buffer.alloc(CATALOG_LIMITS.fileBytes + 1), { level: 1 })],
  ["tooMany", () => `name\n${"a\n".repeat(CATALOG_LIMITS.fileLines)}`],
])("a file is refused as %s", async (code, make) => {
  await expect(read(make())).rejects.toMatchObject({ code });
});

test("a fence around a table and a terminal's colours make no entry", async () => {
  expect((await read("```\ncode,name\na,Alphine\n```")).skipped).toMatchObject([{ line: 4 }]);
  const coloured = "curie\tlabel\trxcui\nDRON:1\talphine\t1\nDRON:2\t\x1b[32mbetine\t2";
  expect((await read(coloured)).skipped).toMatchObject([{ line: 3, column: "label" }]);
});

test("a label gives its ingredients, strengths and form, or nothing", () => {
  expect(readLabel("24 HR alphine 2.5 MG / betine sodium 100 UNT/ML Oral Solution")).toEqual({
    ingredients: ["alphine 2.5 mg", "betine sodium 100 unit/mL"],
    forms: ["liquid"],
    doseForm: "24 HR Oral Solution",
  });
  expect(readLabel("alphine Oral Tablet")).toEqual({});
});

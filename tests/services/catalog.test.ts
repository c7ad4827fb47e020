import { randomUUID } from "node:crypto";
import { beforeAll, describe, expect, onTestFinished, test, vi } from "vitest";
import { lookUp } from "@/lib/catalog/server/detail";
import { decide } from "@/lib/catalog/server/decide";
import { addEntry, editEntry } from "@/lib/catalog/server/edit";
import { exportCatalog } from "@/lib/catalog/server/export";
import { listImports, startImport } from "@/lib/catalog/server/import-jobs";
import { USE_LIMITS } from "@/lib/catalog/server/limits";
import { ensureStarterSet } from "@/lib/catalog/server/starter";
import { listSuggestions, suggest } from "@/lib/catalog/server/suggestions";
import { syncPart } from "@/lib/catalog/server/sync";
import { listDifferences, listVersions, summarise } from "@/lib/catalog/server/versions";
import { syncSchema } from "@/lib/catalog/schema";
import type { Catalog } from "@/lib/catalog/vocabulary";
import type { Actor } from "@/lib/platform/access/actor";
import { db } from "@/lib/platform/db/db";
import { newAccount } from "@/tests/support/accounts";
import { importText, searchAs } from "@/tests/support/catalog";
import { freshDatabase } from "@/tests/support/database";

let admin: Actor;
let patient: Actor;

beforeAll(async () => {
  const stop = await freshDatabase();
  await ensureStarterSet();
  admin = (await newAccount({ roles: ["admin"] })).actor;
  patient = (await newAccount()).actor;
  return stop;
});

const search = (catalog: Catalog, query: object) => searchAs(patient, catalog, query);
const byCode = (catalog: Catalog, code: string) => lookUp(patient, { catalog, code });
const addMedicine = async (nameEn: string, fields = {}) =>
  (await addEntry(admin, { catalog: "medicines", nameEn, ...fields })).value;
const newest = async (catalog: Catalog) =>
  (await listVersions(admin, { catalog, limit: 1 })).items[0]!;
const dron = (...rows: string[]) => ["curie\tlabel\trxcui", ...rows].join("\n");

describe("the starter set", () => {
  test("is labelled, holds no page, and is added once", async () => {
    const { items } = await search("medicines", { limit: 1000 });
    expect(items.length).toBeGreaterThan(100);
    for (const entry of items) {
      expect(entry).toMatchObject({ origin: "starter", page: null });
      expect(entry.source).toContain("model-written");
    }
    await ensureStarterSet();
    expect(await summarise(admin, "medicines")).toMatchObject({ version: 1, imported: 0 });
  });
});

describe("search", () => {
  test.each([
    ["medicines", "METFORMIN", "starter:metformin"],
    ["medicines", "acido acetilsalicilico", "starter:aspirin"],
    ["medicines", "acetaminophen", "starter:paracetamol"],
    ["medicines", "tylenol", "starter:tylenol"],
    ["medicines", "losart", "starter:losartan"],
    ["medicines", "metfromin", "starter:metformin"],
    ["medicines", "ibuprofem", "starter:ibuprofen"],
    ["conditions", "i10", "I10"],
    ["conditions", "pressão alta", "I10"],
    ["conditions", "HIPERTENSAO", "I10"],
  ] as const)("%s: %s puts %s first", async (catalog, q, code) => {
    expect((await search(catalog, { q })).items[0]?.code).toBe(code);
  });

  test("says what it searched in place of a typo, and guesses at no code", async () => {
    expect((await search("medicines", { q: "metfromin" })).corrected).toBe("metformin");
    expect((await search("medicines", { q: "metformin" })).corrected).toBeNull();
    expect((await search("conditions", { q: "I19" })).items).toEqual([]);
  });

  test.each(["%", "_", "'", "a' & !b", "\\", "(:*", "💊", "아스피린"])(
    "%s is only text",
    async (q) => {
      const { items } = await search("medicines", { q: `${q} qqqq` });
      expect(items).toEqual([]);
    },
  );

  test("browses by category and by use", async () => {
    const { items } = await search("medicines", { category: "herbal", purpose: "sleep" });
    expect(items.map(({ name }) => name)).toContain("Valerian");
    expect(items.every(({ category }) => category === "herbal")).toBe(true);
  });

  test("pages give each match once, in the order of one long page", async () => {
    const rows = Array.from({ length: 400 }, (_, n) => `Pagol ${"x".repeat(n % 7)} ${n}`);
    await importText("medicines", ["name", ...rows].join("\n"));
    const paged: string[] = [];
    for (let cursor: string | null = "0"; cursor;) {
      const page = await search("medicines", { q: "pagol", limit: 70, cursor });
      paged.push(...page.items.map(({ id }) => id));
      cursor = page.next;
    }
    const whole = await search("medicines", { q: "pagol", limit: 1000 });
    expect(paged).toHaveLength(400);
    expect(paged).toEqual(whole.items.map(({ id }) => id));
  });
});

describe("importing", () => {
  test("files come in any order, and codes are found with or without the dot", async () => {
    await importText("conditions", "SUBCAT;DESCRICAO;\nB551;Forma de teste;\n");
    await importText("conditions", "CATINIC;CATFIM;DESCRICAO;\nB50;B64;Grupo de teste;\n");
    await importText("conditions", "CAT;DESCRICAO;\nB55;Categoria de teste;\n");
    const { parents } = await byCode("conditions", "b551");
    expect(parents.map(({ code }) => code)).toEqual(["A00-B99", "B50-B64", "B55"]);
    for (const q of ["B55.1", "b551"]) {
      expect((await search("conditions", { q })).items[0]?.code).toBe("B55.1");
    }
    const beneath = await search("conditions", { parent: parents.at(-1)!.id });
    expect(beneath.items.map(({ code }) => code)).toEqual(["B55.1"]);
  });

  test("a code just outside every chapter stands beneath its neighbour", async () => {
    const line = (code: string) => `00001 ${code.padEnd(7)} 0 ${"Test".padEnd(60)} Test`;
    await importText("conditions", ["D49", "V00", "Y99"].map(line).join("\n"));
    const chapterOf = async (code: string) => (await byCode("conditions", code)).parents[0]?.code;
    expect(await chapterOf("D49")).toBe("C00-D48");
    expect(await chapterOf("V00")).toBe("V01-Y98");
    expect(await chapterOf("Y99")).toBe("V01-Y98");
  });

  test("a new edition is a version with a diff, and the same file again is none", async () => {
    await importText("medicines", dron("DRON:1\toldol\t1", "DRON:2\tgonol\t2"));
    const edition = dron("DRON:1\toldolum\t1", "DRON:3\tnewol\t3");
    expect(await importText("medicines", edition, true)).toMatchObject({ added: 1, changed: 2 });
    const version = await newest("medicines");
    expect((await listDifferences(admin, version.id, { limit: 10 })).items).toMatchObject([
      { code: "DRON:2", fields: [{ field: "retired", before: "false", after: "true" }] },
      { code: "DRON:1", fields: [{ field: "nameEn", before: "oldol", after: "oldolum" }] },
      { code: "DRON:3", isAdded: true },
    ]);
    expect(await importText("medicines", edition, true)).toMatchObject({ unchanged: 2 });
    expect(await newest("medicines")).toEqual(version);
  });

  test("an entry that one edition retired is back when a later one lists it", async () => {
    await importText("medicines", dron("DRON:2\tgonol\t2"));
    expect((await byCode("medicines", "DRON:2")).retired).toBe(true);
    await importText("medicines", dron("DRON:2\tgonol\t2"), true);
    expect((await byCode("medicines", "DRON:2")).retired).toBe(false);
  });

  test("a file with a bad replacement stores nothing", async () => {
    const table = "code,name,replaced_by\nfine,Finol,\nlost,Lostol,nowhere\n";
    await expect(importText("medicines", table)).rejects.toThrow(/replacement of lost/);
    await expect(byCode("medicines", "fine")).rejects.toMatchObject({ status: 404 });
  });

  test("a clinic's table gives an entry its page, and names the rows left out", async () => {
    const { skipped } = await importText(
      "medicines",
      [
        "código;nome;fonte;efeitos colaterais;preço;moeda",
        "starter:atenolol;;Bula de teste;Um|Dois;R$ 1.234,50;BRL",
        "starter:ramipril;;;Um;;",
        "unheard-of;;Bula de teste;;;",
      ].join("\n"),
    );
    expect(skipped).toMatchObject([
      { line: 3, code: "noSource" },
      { line: 4, code: "noName" },
    ]);
    expect((await byCode("medicines", "starter:atenolol")).page).toMatchObject({
      source: "Bula de teste",
      sideEffects: ["Um", "Dois"],
      price: { amount: "1234.50", currency: "BRL" },
    });
  });
});

describe("old records keep their meaning", () => {
  test("a retired entry leaves the search, and leads to the one in use", async () => {
    const first = await addMedicine("Primol");
    const second = await addMedicine("Secundol");
    const third = await addMedicine("Tertiol");
    await editEntry(admin, first.id, { replacedById: second.id });
    await editEntry(admin, second.id, { replacedById: third.id });
    expect((await search("medicines", { q: "primol" })).items).toEqual([]);
    expect(await lookUp(patient, { id: first.id })).toMatchObject({
      name: "Primol",
      retired: true,
      replacedBy: { name: "Tertiol" },
    });
    await expect(editEntry(admin, third.id, { replacedById: first.id })).rejects.toThrow(/circle/);
    const restored = await editEntry(admin, first.id, { retired: false });
    expect(restored).toMatchObject({ retired: false, replacedBy: null });
  });

  test("an entry cannot become another medicine, change its code or be deleted", async () => {
    const { id } = await addMedicine("Steadol", { ingredients: ["steadine 5 mg"] });
    const edit = editEntry(admin, id, { ingredients: ["steadine 50 mg"] });
    await expect(edit).rejects.toMatchObject({ code: "changesMeaning" });
    const bare = await byCode("medicines", "starter:metformin");
    const swap = editEntry(admin, bare.id, { ingredients: ["aspirin"] });
    await expect(swap).rejects.toMatchObject({ code: "changesMeaning" });
    const where = { id };
    await expect(db().catalogEntry.delete({ where })).rejects.toThrow(/never deleted/);
    await expect(db().catalogEntry.update({ where, data: { code: "x" } })).rejects.toThrow(/never/);
  });

  test("an edit made on an old reading is refused", async () => {
    const { id, version: baseVersion } = await addMedicine("Racol");
    await editEntry(admin, id, { namePt: "Um", baseVersion });
    const late = editEntry(admin, id, { namePt: "Dois", baseVersion });
    await expect(late).rejects.toMatchObject({ status: 409 });
  });
});

test("equivalents have the same ingredients, strength and form", async () => {
  const make = (name: string, ingredient: string, form: string) =>
    addMedicine(name, { ingredients: [ingredient], forms: [form] });
  const { id } = await make("Equal A", "paracetamol 500 mg", "tablet");
  await make("Equal B", "acetaminophen 500 mg", "tablet");
  await make("Stronger", "paracetamol 750 mg", "tablet");
  await make("Softer", "paracetamol 500 mg", "suppository");
  const { equivalents } = await lookUp(patient, { id });
  expect(equivalents.map(({ name }) => name)).toEqual(["Equal B"]);
});

describe("a suggestion", () => {
  const offer = async (fields: object) =>
    (await suggest(patient, { catalog: "medicines", ...fields })).value;

  test("shows to nobody until an admin approves it", async () => {
    const { id } = await offer({ name: "Wishol", barcode: "02000000000022" });
    expect((await search("medicines", { q: "wishol" })).items).toEqual([]);
    expect(JSON.stringify(await db().catalogSuggestion.findMany())).not.toContain("Wishol");
    await decide(admin, id, { state: "approved", name: "Wishol Forte", locale: "en" });
    expect((await lookUp(patient, { barcode: "02000000000022" })).name).toBe("Wishol Forte");
    const undo = decide(admin, id, { state: "open", locale: "en" });
    await expect(undo).rejects.toMatchObject({ status: 409 });
  });

  test("can become a synonym, or be rejected and taken up again", async () => {
    const { id } = await offer({ name: "water pill" });
    const open = () => listSuggestions(admin, { state: "open", limit: 10 });
    await decide(admin, id, { state: "rejected", locale: "en" });
    expect((await open()).items).toEqual([]);
    await decide(admin, id, { state: "open", locale: "en" });
    const { id: entryId } = await byCode("medicines", "starter:furosemide");
    await decide(admin, id, { state: "approved", entryId, locale: "en" });
    expect((await search("medicines", { q: "water pill" })).items[0]?.id).toBe(entryId);
  });

  test("that is sent twice is kept once", async () => {
    const suggestion = { id: randomUUID(), name: "Twicol" };
    await Promise.all([offer(suggestion), offer(suggestion)]);
    expect(await db().catalogSuggestion.count({ where: { id: suggestion.id } })).toBe(1);
  });
});

test("a device gets its part once, and then only what changed", async () => {
  const sync = (request: object) =>
    syncPart(patient, syncSchema.parse({ catalog: "medicines", limit: 1000, ...request }));
  const whole = await sync({ hash: "unknown" });
  expect(whole.reset).toBe(true);
  expect(new Set(whole.items.map(({ origin }) => origin))).toEqual(new Set(["starter", "clinic"]));
  const { hash } = whole;
  expect(await sync({ hash })).toEqual({ hash, reset: false, items: [], next: null });

  const [held, other] = [await byCode("medicines", "DRON:1"), await byCode("medicines", "DRON:3")];
  for (const { id } of [held, other]) await editEntry(admin, id, { synonyms: ["changed"] });
  const added = await addMedicine("Latol");
  const diff = await sync({ hash, held: [held.id] });
  expect(diff.items.map(({ id }) => id).sort()).toEqual([held.id, added.id].sort());
  expect(diff.hash).not.toBe(hash);
});

test.each(["medicines", "conditions"] as const)(
  "an export of %s is audited, runs no formula, and imports back with no change",
  async (catalog) => {
    await addEntry(admin, { catalog, nameEn: '=SUM(1;2), "quoted"', synonyms: ["a,-b"] });
    const csv = await (await exportCatalog(admin, { catalog, part: "all" })).text();
    expect(csv).toContain(`"'=SUM(1;2)`);
    const where = { action: "catalog:export", subjectId: (await newest(catalog)).id };
    expect(await db().auditEntry.count({ where })).toBe(1);
    expect(await importText(catalog, csv)).toMatchObject({ added: 0, changed: 0, skipped: [] });
  },
);

test("an upload waits its turn, and one whose server died is closed", async () => {
  const query = { catalog: "conditions", name: "x.pdf", retireMissing: false } as const;
  const upload = () => startImport(admin, query, async () => Buffer.from("%PDF-1.4"));
  const data = { id: randomUUID(), catalog: "conditions", fileName: "", state: "storing" } as const;
  await db().catalogImport.create({ data });
  await expect(upload()).rejects.toMatchObject({ code: "catalogBusy" });
  await db().catalogImport.update({ where: { id: data.id }, data: { heardAt: new Date(0) } });
  await upload();
  const faults = async () =>
    (await listImports(admin, "conditions")).items.map(({ fault }) => fault?.code);
  await expect.poll(faults).toEqual(["pdf", "interrupted"]);
});

test("exports are limited for each account", async () => {
  vi.stubEnv("RATE_LIMITS", "on");
  onTestFinished(() => void vi.unstubAllEnvs());
  const again = () => exportCatalog(admin, { catalog: "conditions", part: "own" });
  for (let count = 0; count < USE_LIMITS.export.attempts; count++) await again();
  await expect(again()).rejects.toMatchObject({ status: 429 });
});

import { expect, test } from "vitest";
import { readPdf } from "@/tests/support/pdf";
import { NAMES } from "@/tests/support/scripts";
import { Document } from "./document";
import { gap } from "./style";
import { addTable } from "./table";

async function made(fill, setup = {}) {
  const doc = new Document({
    ...{ title: "Título", language: "pt-BR", paper: "a4", madeAt: 0, size: 10 },
    ...{ footer: "Footer", missingNote: "Boxes explained" },
    pageNumber: (page, pages) => `Page ${page}/${pages}`,
    ...setup,
  });
  await fill(doc);
  return readPdf(await doc.finish());
}

const columns = [
  { title: "Left", share: 1 },
  { title: "Right", share: 1 },
];

test("every name is copied as it was typed", async () => {
  const { text } = await made(async (doc) => {
    for (const name of Object.values(NAMES)) await doc.paragraph({ text: name });
  });
  // pdf.js drops every joiner, leaves Adlam backwards, and misplaces the mark that ends a word in
  // Thaana or N'Ko. Of those three, only the characters can be checked, and not their order.
  const { Adlam, Thaana, NKo, ...rest } = NAMES;
  const lost = Object.values(rest).filter((name) => !text.includes(name.replace(/\p{Cf}/gu, "")));
  expect(lost).toEqual([]);
  const lettersOf = (all) => all.match(/[\p{sc=Adlam}\p{sc=Thaana}\p{sc=Nko}]/gu).sort();
  expect(lettersOf(text)).toEqual(lettersOf(Adlam + Thaana + NKo));
  expect(text).not.toContain("Boxes explained");
});

test("it has its title, its language and its paper", async () => {
  const { info, pages } = await made(() => undefined, { paper: "letter" });
  expect(info).toMatchObject({ Title: "Título", Language: "pt-BR" });
  expect(pages).toMatchObject([{ width: 612, height: 792 }]);
});

test("odd characters are kept and explained, and an override turns no digits", async () => {
  const text = `𓀀 \u202E10 mg\tZ${"\u0301".repeat(900)} \uD800 ) Tj ET`;
  const pdf = await made((doc) => doc.paragraph({ text }));
  expect(pdf.text).toContain("𓀀 10 mg Z\u0301");
  expect(pdf.text.match(/\u0301/g)).toHaveLength(900);
  expect(pdf.text).toContain(") Tj ET Boxes explained");
});

test("a table runs over pages with its titles, and cuts only a row that is too tall", async () => {
  const tall = Array.from({ length: 150 }, (_, line) => `tall${line}.`);
  const short = Array.from({ length: 70 }, (_, row) => [`row${row}.`, `one\ntwo\nend${row}.`]);
  const rows = [
    ...short,
    ["name", tall.join("\n")],
    { cells: ["a", "b"], below: tall.map((line) => `b-${line}`) },
  ];
  const { pages, text } = await made((doc) => addTable(doc, { columns, rows }));

  expect(pages.length).toBeGreaterThan(8);
  for (const [index, page] of pages.entries()) {
    expect(page.text).toMatch(/^Left Right (?!Left|Footer)/);
    expect(page.text).toContain(`Footer Page ${index + 1}/${pages.length}`);
    expect(page.text.match(/row\d+/g)?.length).toBe(page.text.match(/end\d+/g)?.length);
    const body = page.pieces.filter(({ str }) => !/Footer|Page/.test(str));
    expect(Math.max(...body.map(({ y }) => y))).toBeLessThan(page.height - 62);
  }
  expect(text.match(/tall\d+\./g)).toEqual([...tall, ...tall]);
  expect(text.match(/row\d+\./g)).toHaveLength(70);
});

test("a long word is set smaller where it may be, and cut only where it must be", async () => {
  const word = "Hydrochlorothiazide";
  const { text } = await made(async (doc) => {
    for (const leastSize of [9, 14]) {
      doc.add(await doc.type.block([{ text: `${word} 5`, size: 15, leastSize }], 100));
    }
  });
  expect(text).toMatch(/^Hydrochlorothiazide 5 Hydro\w+ \w+ 5/);
});

test("a short table moves whole to the next page, with its heading", async () => {
  const { pages } = await made(async (doc) => {
    doc.add(gap(doc.height - 110));
    await doc.heading("Heading");
    await addTable(doc, { columns, rows: [..."abcde"].map((letter) => [letter]) });
  });
  expect(pages.map(({ text }) => text)).toEqual([
    "Footer Page 1/2",
    "Heading Left Right a b c d e Footer Page 2/2",
  ]);
});

test("a footer that is too long ends in an ellipsis before the page number", async () => {
  const { pages } = await made(() => undefined, { footer: "long ".repeat(60) });
  expect(pages[0].text).toMatch(/long… Page 1\/1$/);
});

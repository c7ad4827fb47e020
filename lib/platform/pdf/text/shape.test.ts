import fc from "fast-check";
import { expect, test } from "vitest";
import { NAMES } from "@/tests/support/scripts";
import { inVisualOrder, isolate } from "./bidi";
import { advanceOf, breakLines } from "./lines";
import { shapeParagraph } from "./shape";

const clustersOf = async (text, bold = false) => (await shapeParagraph(text, bold)).clusters;
const glyphsOf = async (text) => (await clustersOf(text)).flatMap(({ glyphs }) => glyphs);
const idsOf = async (text) => (await glyphsOf(text)).map(({ glyph }) => glyph);
const joined = (clusters) => clusters.map(({ text }) => text).join("");
const seen = async (text) => joined(inVisualOrder(await clustersOf(text)));
const backwards = (text) => [...text].reverse().join("");
const wrapped = async (text, width) => breakLines(text, await clustersOf(text), width).map(joined);

test.each(Object.entries(NAMES))("%s has a glyph for every character", async (_, name) => {
  for (const bold of [false, true]) {
    const clusters = await clustersOf(name, bold);
    expect(joined(clusters)).toBe(name);
    expect(clusters.filter(({ isMissing }) => isMissing)).toEqual([]);
    for (const { face, glyph } of clusters.flatMap(({ glyphs }) => glyphs)) {
      expect(glyph).not.toBe(0);
      // The dotted circle that a shaper puts under a mark which has lost its letter.
      expect(glyph).not.toBe(face.font.nominalGlyph(0x25cc));
    }
  }
});

test("Arabic letters join, unless a non-joiner parts them", async () => {
  const [alone] = await idsOf("ع");
  expect(new Set([alone, ...(await idsOf("ععع"))]).size).toBe(4);
  expect((await idsOf("ع\u200Cع")).filter((id) => id === alone)).toHaveLength(2);
});

test("Indic consonants form conjuncts, and a vowel can stand before its letter", async () => {
  expect(await idsOf("क्ष")).toHaveLength(1);
  for (const syllable of ["कि", "কে", "கெ", "കെ", "කෙ", "កេ", "ကေ"]) {
    const [consonant] = await idsOf(syllable[0]);
    expect((await idsOf(syllable)).indexOf(consonant), syllable).toBe(1);
  }
});

test("marks stack, and decomposed text looks like composed text", async () => {
  const [, tilde, grave] = await glyphsOf("Ɛ̃̀");
  expect(grave.y).toBeGreaterThan(tilde.y + 100);
  for (const name of ["Nguyễn", "김민준", "ジョー"]) {
    expect(await idsOf(name.normalize("NFD"))).toEqual(await idsOf(name));
  }
});

test("a name keeps one typeface, and Han follows the kana or Hangul beside it", async () => {
  const familiesOf = async (text) => [
    ...new Set(
      (await glyphsOf(text)).map(({ face }) => /noto-sans-\w+|NotoSans|atkinson/.exec(face.id)[0]),
    ),
  ];
  expect(await familiesOf("João")).toEqual(["atkinson"]);
  expect(await familiesOf("Nguyễn")).toEqual(["NotoSans"]);
  expect(await familiesOf("直子さん")).toEqual(["noto-sans-jp"]);
  expect(await familiesOf("金민준")).toEqual(["noto-sans-kr"]);
  expect(await familiesOf("张直")).toEqual(["noto-sans-sc"]);
});

test("right-to-left text is turned, and its numbers are not", async () => {
  expect(await seen("אקמול 250")).toBe(`250 ${backwards("אקמול")}`);
  expect(await seen("دواء ١٢٥")).toBe(`١٢٥ ${backwards("دواء")}`);
  expect(await seen(NAMES.Adlam)).toBe(backwards(NAMES.Adlam));
  expect(await seen(`${isolate("אקמול")} ${isolate("500 mg")}`)).toBe(
    `${backwards("אקמול")} 500 mg`,
  );
  expect(await seen(`${isolate("\u2069\u2067אב")} 1 + 2`)).toBe("בא 1 + 2");
});

test("a character that no font has is a box around its number", async () => {
  const clusters = await clustersOf("a𓀀\uE000");
  expect(clusters.map(({ text, isMissing, glyphs }) => [text, isMissing, glyphs.length])).toEqual([
    ["a", false, 1],
    ["𓀀", true, 6],
    ["\uE000", true, 4],
  ]);
});

test("lines break between Thai words, not before a full stop, and not inside an amount", async () => {
  expect(await wrapped("ครั้งละหนึ่งเม็ดหลังอาหาร", 4500)).toEqual(["ครั้งละหนึ่ง", "เม็ดหลัง", "อาหาร"]);
  expect(await wrapped("毎食後に。一錠", 4000)).toEqual(["毎食後", "に。一錠"]);
  expect(await wrapped("Testamol 500 mg", 6500)).toEqual(["Testamol", "500 mg"]);
});

test("whatever the text, no line is too wide and no character is lost", async () => {
  const pieces = fc.constantFrom(...Object.values(NAMES).join(" "), " ", "5", "(", "𓀀", "\u0301");
  const texts = fc.string({ unit: pieces, maxLength: 60, size: "max" });
  const property = fc.asyncProperty(
    texts,
    fc.integer({ min: 1, max: 9000 }),
    async (text, width) => {
      const lines = breakLines(text, await clustersOf(text), width);
      expect(joined(lines.flat()).replaceAll(" ", "")).toBe(text.replaceAll(" ", ""));
      for (const line of lines.filter(({ length }) => length > 1)) {
        expect(advanceOf(line)).toBeLessThanOrEqual(width);
      }
    },
  );
  await fc.assert(property, { seed: 1, numRuns: 150 });
});

import fc from "fast-check";
import { expect, test } from "vitest";
import { checkDigitOf, printedGtin, toGtin } from "@/lib/platform/codes/gtin";
import { readExpiry } from "./gs1";
import { bestPack, readPack } from "./pack";

const TODAY = "2027-03-09";
const GTIN = "04006381333931";
const GS = "\x1d";
const read = (text, isUpcE = false) => readPack({ text, isUpcE }, TODAY);
const digits = (length) => fc.stringMatching(new RegExp(`^[1-9]\\d{${length - 1}}$`));

test.each([
  ["4006381333931", GTIN],
  ["4 006381 333931", GTIN],
  ["036000291452", "00036000291452"],
  ["96385074", "00000096385074"],
])("%s is the product %s", (text, gtin) => {
  expect(read(text)).toEqual({ gtin, expiresOn: null, batch: null });
  expect(toGtin(printedGtin(gtin))).toBe(gtin);
});

test.each([
  ["04252614", "00042100005264"],
  ["01234531", "00012300000451"],
  ["01234543", "00012340000053"],
  ["01234565", "00012345000065"],
])("the UPC-E %s is the UPC-A %s", (text, gtin) => {
  expect(read(text, true).gtin).toBe(gtin);
});

test("one wrong digit is always caught", () => {
  const slips = [digits(12), fc.nat(12), fc.integer({ min: 1, max: 9 })];
  const property = fc.property(...slips, (body, place, shift) => {
    const code = [...`${body}${checkDigitOf(body)}`];
    expect(read(code.join("")).gtin).toBe(`0${code.join("")}`);
    code[place] = `${(Number(code[place]) + shift) % 10}`;
    expect(read(code.join(""))).toBe("checkDigit");
  });
  fc.assert(property, { seed: 1 });
});

test.each([
  `01${GTIN}1728020010AB17`,
  `]d201${GTIN}10AB17${GS}17280200`,
  `${GS}01${GTIN}2110991701${GS}17280200${GS}10AB17`,
  `01${GTIN}7131234567890123${GS}112601011728020010AB17`,
  `(01) ${GTIN} (17) 280200 (10) AB17`,
  `https://example.test/01/${GTIN}/10/AB%317?17=280200`,
])("%j gives product, expiry and batch", (text) => {
  expect(read(text)).toEqual({ gtin: GTIN, expiresOn: "2028-02-29", batch: "AB17" });
});

test("what looks like an expiry inside a batch or a serial number is none", () => {
  const parts = fc.tuple(digits(6), digits(6));
  const property = fc.property(parts, ([batch, serial]) => {
    const pack = read(`01${GTIN}1017${batch}${GS}2117${serial}`);
    expect(pack).toEqual({ gtin: GTIN, expiresOn: null, batch: `17${batch}` });
  });
  fc.assert(property, { seed: 2 });
});

test.each([
  ["270200", "2027-02-28"],
  ["271200", "2027-12-31"],
  ["270415", "2027-04-15"],
  ["770101", "2077-01-01"],
  ["780101", "1978-01-01"],
  ["270229", null],
  ["271301", null],
  ["270001", null],
  ["2704", null],
])("the expiry %s is %s", (text, date) => {
  expect(readExpiry(text, TODAY)).toBe(date);
});

test("other codes are told apart, and of two codes the one with the expiry wins", () => {
  for (const text of ["", "12345", "https://example.test/", "1728020010AB", "0".repeat(600)]) {
    expect(read(text), text).toBe("notAProduct");
  }
  expect(read("010400638133393217280200")).toBe("checkDigit");
  const codes = ["hello", "4006381333931", `01${GTIN}17280200`].map((text) => ({ text }));
  expect(bestPack(codes, TODAY).expiresOn).toBe("2028-02-29");
  expect(bestPack([], TODAY)).toBeNull();
});

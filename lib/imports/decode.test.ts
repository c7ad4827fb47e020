import { gzipSync } from "node:zlib";
import { expect, test } from "vitest";
import { CONTEXT, request } from "@/tests/support/fhir";
import { readFhir } from "./fhir/read";
import { IMPORT_LIMITS } from "./vocabulary";

const NAME = "Levotiroxina sódica 50 µg";
const json = JSON.stringify(request({ medicationCodeableConcept: { text: NAME } }), null, 2);
const utf16 = (text) => Buffer.from(text, "utf16le");

test.each([
  ["UTF-8 with a mark", Buffer.from(`\uFEFF${json}`)],
  ["UTF-16 LE", utf16(`\uFEFF${json}`)],
  ["UTF-16 BE", utf16(`\uFEFF${json}`).swap16()],
  ["UTF-16 LE with no mark", utf16(json)],
  ["UTF-16 BE with no mark", utf16(json).swap16()],
  ["gzip", gzipSync(json)],
  ["UTF-16 in gzip", gzipSync(utf16(`\uFEFF${json}`))],
])("reads %s", async (_, bytes) => {
  expect((await readFhir(bytes, CONTEXT)).records[0].name).toBe(NAME);
});

test.each([
  ["Latin-1", Buffer.from(json, "latin1"), "encoding"],
  ["nothing", Buffer.from(" \n"), "empty"],
  ["XML", Buffer.from('<?xml version="1.0"?><Bundle/>'), "xml"],
  ["a PDF", Buffer.from("%PDF-1.7"), "pdf"],
  ["a ZIP", Buffer.from("PK\x03\x04"), "zip"],
  ["a table", Buffer.from("name,dose\nExamplol,1"), "notJson"],
  ["half a file", Buffer.from(json.slice(0, 200)), "notJson"],
  ["half a gzip", gzipSync(json).subarray(0, 100), "damagedArchive"],
  ["other JSON", Buffer.from('{"medicines":[]}'), "notFhir"],
  ["null", Buffer.from("null"), "notFhir"],
  ["too many bytes", new Uint8Array(IMPORT_LIMITS.bytes + 1), "tooLarge"],
  [
    "too many once unpacked",
    gzipSync(Buffer.alloc(IMPORT_LIMITS.bytes + 1), { level: 1 }),
    "tooLarge",
  ],
])("refuses %s", async (_, bytes, code) => {
  await expect(readFhir(bytes, CONTEXT)).rejects.toMatchObject({ code });
});

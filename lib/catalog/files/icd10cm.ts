import { setImmediate as letOthersRun } from "node:timers/promises";
import type { OnRead } from "@/lib/platform/tables/rows";
import { levelOfIcd, toIcd } from "../identity";
import { skip } from "../skip";
import { type FileFormat, nameIn, type Outcome } from "./format";

/** Order number, code, billable flag, short name of 60 characters, long name. */
const LINE = /^\d{5} ([A-Z]\d[\dA-Z][\dA-Z ]{4}) [01] .{60} (.+)$/m;
const LINES_AT_A_TIME = 2000;

function toDraft(written: string, line: number): Outcome {
  const [, padded = "", long] = LINE.exec(written) ?? [];
  const code = toIcd(padded.trim());
  if (!code) return skip(line, "invalid", undefined, "It does not have the order file's columns.");
  const nameEn = nameIn(long?.trim(), "long name", line);
  if (typeof nameEn !== "string") return nameEn;
  const fields = { nameEn, level: levelOfIcd(code) };
  return { system: "icd10cm", code, line, mode: "update", fields };
}

async function* readLines(text: string, onRead?: OnRead): AsyncGenerator<Outcome> {
  const lines = text.split("\n");
  for (const [index, written] of lines.entries()) {
    if (written.trim() !== "") yield toDraft(written, index + 1);
    if (index % LINES_AT_A_TIME !== 0) continue;
    onRead?.(index / lines.length);
    await letOthersRun();
  }
}

/** The order file of ICD-10-CM: fixed width, with no header. */
export const ICD10CM_FORMAT: FileFormat = {
  name: "icd10cm",
  catalog: "conditions",
  source: "ICD-10-CM, CDC/NCHS and CMS",
  lists: { system: "icd10cm", levels: ["category", "subcategory"] },
  open: (text) =>
    LINE.test(text.slice(0, 4096))
      ? { unknownColumns: [], read: (onRead) => readLines(text, onRead) }
      : null,
};

import { storeReading } from "@/lib/catalog/server/import";
import { importText, PUBLISHED_FILES, readPublished } from "@/tests/support/catalog";

export async function loadPublished(folder: string): Promise<void> {
  for (const file of PUBLISHED_FILES) {
    const reading = await readPublished(folder, file);
    if (reading.drafts.length !== file.rows) throw new Error(`${file.name} was not read in full.`);
    await storeReading(null, reading, { fileName: file.name });
  }
}

const SYLLABLES = "ba ce di fo gu la me ni po ru sa te vi xo zu mol tin pra".split(" ");

/** One of 5,832 words, by any whole number. */
function word(number: number): string {
  const count = SYLLABLES.length;
  return [1, count, count ** 2]
    .map((unit) => SYLLABLES[Math.floor(number / unit) % count])
    .join("");
}

function condition(n: number): string {
  const code = String.fromCharCode(65 + (n % 26)) + String(Math.floor(n / 26)).padStart(4, "0");
  const name = `${word(n % 500)} of ${word(n * 7)} ${word(n % 41)}, unspecified`;
  return `00000 ${code.padEnd(7)} 1 ${name.padEnd(60)} ${name}`;
}

function medicine(n: number): string {
  return `DRON:${n}\t${word(n)} ${5 * (1 + (n % 97))} MG Oral Tablet\t${n}\tDRON:0`;
}

/** For where the published files are not at hand. */
export async function loadMadeUp(): Promise<void> {
  const lines = (length: number, make: (n: number) => string) =>
    Array.from({ length }, (_, n) => make(n)).join("\n");
  await importText("conditions", lines(110_000, condition));
  await importText(
    "medicines",
    `curie\tlabel\trxcui\tclinical_drug_form\n${lines(52_000, medicine)}`,
  );
}

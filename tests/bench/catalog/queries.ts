import type { Catalog } from "@/lib/catalog/vocabulary";
import { db } from "@/lib/platform/db/db";

export interface Query {
  catalog: Catalog;
  kind: string;
  q: string;
}

interface Sample {
  code: string;
  words: string[];
  longest: string;
}

function swapped(word: string): string {
  const at = Math.floor(word.length / 2);
  return word.slice(0, at - 1) + word.charAt(at) + word.charAt(at - 1) + word.slice(at + 1);
}

/** What a person types on the way to an entry. */
const KINDS: Record<string, (sample: Sample, turn: number) => string> = {
  firstLetters: ({ longest }, turn) => longest.slice(0, 1 + (turn % 3)),
  halfAWord: ({ longest }) => longest.slice(0, 5),
  word: ({ longest }) => longest,
  twoWords: ({ words }) => words.slice(0, 2).join(" "),
  name: ({ words }) => words.slice(0, 12).join(" ").slice(0, 200),
  typo: ({ longest }) => swapped(longest),
  code: ({ code }, turn) => (turn % 2 ? code : code.replace(".", "")),
  unknown: ({ longest }) => `qz${[...longest].reverse().join("")}`,
};

/** Ids are hashes of codes, so the first by id are a fair sample, and the same in every run. */
async function samplesOf(catalog: Catalog, take: number): Promise<Sample[]> {
  const rows = await db().catalogEntry.findMany({
    where: { catalog },
    orderBy: { id: "asc" },
    take,
  });
  return rows.map(({ code, nameEn, namePt }) => {
    const name = namePt ?? nameEn ?? "";
    const [longest = name] = (name.match(/\p{L}+/gu) ?? []).sort((a, b) => b.length - a.length);
    return { code, words: name.split(" "), longest };
  });
}

/** Each kind and each catalogue equally often. */
export async function drawQueries(count: number): Promise<Query[]> {
  const kinds = Object.entries(KINDS);
  const medicines = await samplesOf("medicines", count / 2);
  const conditions = await samplesOf("conditions", count / 2);
  return medicines.flatMap((medicine, index): Query[] => {
    const [kind, type] = kinds[index % kinds.length]!;
    const turn = Math.floor(index / kinds.length);
    return [
      { catalog: "medicines", kind, q: type(medicine, turn) },
      { catalog: "conditions", kind, q: type(conditions[index]!, turn) },
    ];
  });
}

import { levelOfIcd, toIcd } from "../identity";
import { skip } from "../skip";
import type { Format, Level } from "../vocabulary";
import { type FileFormat, nameIn, table } from "./format";

const COLUMNS = {
  NUMCAP: [],
  CATINIC: [],
  CATFIM: [],
  CAT: [],
  SUBCAT: [],
  DESCRICAO: [],
};

type Column = keyof typeof COLUMNS;

/** `marks` tell the file from the other three, and `codeIn` holds its code or its range. */
function cidFile(name: Format, level: Level, marks: Column[], codeIn: Column[]): FileFormat {
  const needed: Column[] = [...marks, ...codeIn, "DESCRICAO"];
  const open = table<Column>(
    { columns: COLUMNS, isHeader: (has) => needed.every(has) },
    (cells, line) => {
      const written = codeIn.map((column) => cells[column] ?? "").join("-");
      const code = toIcd(written);
      const isRange = codeIn.length > 1;
      if (!code || code.includes("-") !== isRange) {
        return skip(line, "invalid", codeIn.join(", "), "It is no ICD-10 code.");
      }
      const namePt = nameIn(cells.DESCRICAO, "DESCRICAO", line);
      if (typeof namePt !== "string") return namePt;
      const fields = { namePt, level: isRange ? level : levelOfIcd(code) };
      return { system: "icd10", code, line, mode: "update", fields };
    },
  );
  const lists = { system: "icd10" as const, levels: [level] };
  return { name, catalog: "conditions", source: "CID-10, DATASUS", lists, open };
}

/** The Brazilian ICD-10. Its subcategories' file also lists the categories that have none. */
export const DATASUS_FORMATS = [
  cidFile("cidChapters", "chapter", ["NUMCAP"], ["CATINIC", "CATFIM"]),
  cidFile("cidGroups", "group", [], ["CATINIC", "CATFIM"]),
  cidFile("cidSubcategories", "subcategory", [], ["SUBCAT"]),
  cidFile("cidCategories", "category", [], ["CAT"]),
];

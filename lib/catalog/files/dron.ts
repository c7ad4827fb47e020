import { coded } from "../identity";
import { skip } from "../skip";
import type { Format } from "../vocabulary";
import { type FileFormat, nameIn, table } from "./format";
import { readLabel } from "./rxnorm-label";

const COLUMNS = { curie: [], label: [], rxcui: [], clinical_drug_form: [] };

type Column = keyof typeof COLUMNS;

function dronFile(name: Format, level: "ingredient" | "product", marks: Column[]): FileFormat {
  const needed: Column[] = ["curie", "label", "rxcui", ...marks];
  const open = table<Column>(
    { columns: COLUMNS, isHeader: (has) => needed.every(has) },
    (cells, line) => {
      const { curie = "", rxcui } = cells;
      const { system, code } = coded("medicines", curie);
      if (system !== "dron") return skip(line, "invalid", "curie", "It is no DRON or CHEBI id.");
      // It is the last column, so a row that was cut short lacks it.
      if (!rxcui) return skip(line, "missing", "rxcui");
      if (!/^\d{1,12}$/.test(rxcui)) return skip(line, "invalid", "rxcui", "It is no RxNorm id.");
      const nameEn = nameIn(cells.label, "label", line);
      if (typeof nameEn !== "string") return nameEn;
      const parts = level === "product" ? readLabel(nameEn) : {};
      const fields = { nameEn, level, rxcui, category: "generic" as const, ...parts };
      return { system, code, line, mode: "update", fields };
    },
  );
  const lists = { system: "dron" as const, levels: [level] };
  return { name, catalog: "medicines", source: "Drug Ontology (DrOn), CC BY", lists, open };
}

/** Two rows can share an RxNorm id, so an entry's code is DrOn's own. */
export const DRON_FORMATS = [
  dronFile("dronDrugs", "product", ["clinical_drug_form"]),
  dronFile("dronIngredients", "ingredient", []),
];

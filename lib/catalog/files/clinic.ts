import { BLANK, type Content } from "../content";
import { fieldsSchema } from "../fields";
import { coded, codeFromName, entryId, levelOfIcd } from "../identity";
import { skip, type Skipped } from "../skip";
import { type Catalog, CATALOG_LIMITS, type Level, MEDICINE_LEVELS, SYSTEMS } from "../vocabulary";
import { choiceIn, CLINIC_COLUMNS, type ClinicColumn, FIELD_OF_COLUMN } from "./clinic-columns";
import { type FileFormat, type Outcome, table } from "./format";

export const CLINIC_SOURCE = "The clinic";

type Cells = Partial<Record<ClinicColumn, string>>;

const PLAIN_COLUMNS = Object.keys(FIELD_OF_COLUMN) as (keyof typeof FIELD_OF_COLUMN)[];

function valueIn(column: (typeof PLAIN_COLUMNS)[number], cell: string): string | string[] {
  // A spreadsheet saves a price with the sign that it shows. The currency has its own column.
  if (column === "price") return cell.replace(/^(R|US)?\p{Sc}\s*|\s*\p{Sc}$/gu, "");
  if (!Array.isArray(BLANK[FIELD_OF_COLUMN[column]])) return choiceIn(column, cell);
  const items = cell.split(/[|\n]/).map((item) => item.trim());
  return items.filter(Boolean).map((item) => choiceIn(column, item));
}

function fieldsIn(cells: Cells, line: number): Partial<Content> | Skipped {
  const given = PLAIN_COLUMNS.flatMap((column) => {
    const cell = cells[column];
    return cell ? [[FIELD_OF_COLUMN[column], valueIn(column, cell)]] : [];
  });
  const { data, error } = fieldsSchema.safeParse(Object.fromEntries(given));
  if (data) return data;
  const [issue] = error.issues;
  const column = PLAIN_COLUMNS.find((one) => FIELD_OF_COLUMN[one] === issue?.path[0]);
  return skip(line, "invalid", column, issue?.message);
}

function levelsFor(catalog: Catalog, system: string, code: string): readonly Level[] {
  if (catalog === "medicines") return MEDICINE_LEVELS;
  const level = system === "clinic" ? "category" : levelOfIcd(code);
  return level === "group" ? ["chapter", "group"] : [level];
}

function toDraft(catalog: Catalog, cells: Cells, line: number): Outcome {
  const choice = (column: ClinicColumn): string => choiceIn(column, cells[column] ?? "");
  const invalid = (column: ClinicColumn, cause: string): Skipped =>
    skip(line, "invalid", column, cause);
  const fields = fieldsIn(cells, line);
  if ("reason" in fields) return fields;
  const name = fields.nameEn ?? fields.namePt;
  const written = cells.code ?? (name && codeFromName(name));
  if (!written) return skip(line, "missing", "name");
  if (written.length > CATALOG_LIMITS.code || /\n/.test(written)) {
    return invalid("code", `Must be one line of up to ${CATALOG_LIMITS.code} characters`);
  }
  if (!/[\p{L}\p{N}]/u.test(written)) return invalid("code", "Must have a letter or a digit");
  const named = SYSTEMS.find((one) => one === choice("system"));
  if (cells.system && !named) return invalid("system", `Must be one of ${SYSTEMS.join(", ")}`);
  const { system, code } = coded(catalog, written, named);

  const levels = levelsFor(catalog, system, code);
  if (cells.level) fields.level = levels.find((one) => one === choice("level"));
  if (cells.level && !fields.level) return invalid("level", `Must be ${levels.join(" or ")}`);
  if (!["", "yes", "no"].includes(choice("retired")))
    return invalid("retired", "Must be yes or no");
  if (cells.retired) fields.retired = choice("retired") === "yes";
  if (cells.replaced_by) {
    const within = system === "icd10cm" ? system : undefined;
    fields.replacedById = entryId(catalog, coded(catalog, cells.replaced_by, within));
  }
  // Else the words would stand under the source of what was on the page before.
  const { route, uses, warnings, sideEffects, usualDoses, price, leafletUrl } = fields;
  const hasPage = [route, uses, warnings, sideEffects, usualDoses, price, leafletUrl].some(Boolean);
  if (hasPage && !fields.pageSource) return skip(line, "noSource");
  if (price && !fields.currency) return skip(line, "noCurrency");
  return { system, code, line, mode: "update", fields };
}

/** A clinic's own entries and pages. An export is such a table too. */
export function clinicFormat(catalog: Catalog): FileFormat {
  const isHeader = (has: (column: ClinicColumn) => boolean): boolean =>
    has("code") || has("name") || has("name_pt");
  const open = table<ClinicColumn>({ columns: CLINIC_COLUMNS, isHeader }, (cells, line) =>
    toDraft(catalog, cells, line),
  );
  return { name: "clinic", catalog, source: CLINIC_SOURCE, open };
}

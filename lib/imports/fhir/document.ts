import { UnreadableFile } from "../reading";
import { IMPORT_LIMITS } from "../vocabulary";
import { tidy } from "./words";

export interface Resource {
  resourceType: string;
  [field: string]: unknown;
}

export interface Entry {
  /** Its place, as a person would look for it in the file. */
  where: string;
  fullUrl: string | null;
  /** Null where an entry holds something that is no resource. */
  resource: Resource | null;
}

function isObject(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null;
}

export function isResource(value: unknown): value is Resource {
  const type = isObject(value) && value.resourceType;
  return typeof type === "string" && /^[A-Z][A-Za-z]{1,60}$/.test(type);
}

function lineOf(text: string, error: unknown): string {
  const position = /position (\d+)/.exec(String(error))?.[1];
  return position ? ` (line ${text.slice(0, Number(position)).split("\n").length})` : "";
}

/** Bulk exports hold one resource a line. */
function parseLines(text: string): unknown[] | null {
  try {
    const lines = text.split(/[\r\n]+/).filter((line) => line.trim());
    return lines.map((line): unknown => JSON.parse(line));
  } catch {
    return null;
  }
}

function parse(text: string): unknown {
  if (text.startsWith("<")) {
    throw new UnreadableFile("xml", "This is XML or a web page. Ask for the record as FHIR JSON.");
  }
  try {
    return JSON.parse(text);
  } catch (error) {
    const lines = parseLines(text);
    if (lines) return lines;
    const fault = `The file is not valid JSON${lineOf(text, error)}, or it was cut short.`;
    throw new UnreadableFile("notJson", fault);
  }
}

function add(
  entries: Entry[],
  value: unknown,
  path: string,
  fullUrl: unknown,
  depth: number,
): void {
  if (entries.length >= IMPORT_LIMITS.resources || depth > IMPORT_LIMITS.bundleDepth) {
    const { resources, bundleDepth } = IMPORT_LIMITS;
    const limit = `${resources} resources, or bundles more than ${bundleDepth} deep`;
    throw new UnreadableFile("tooMany", `The file holds more than ${limit}.`);
  }
  if (!isResource(value)) return void entries.push({ where: path, fullUrl: null, resource: null });
  if (value.resourceType === "Bundle") return addBundle(entries, value, path, depth);
  const id = typeof value.id === "string" ? tidy(value.id, 64) : null;
  const name = id ? `${value.resourceType}/${id}` : value.resourceType;
  const where = path ? `${path} (${name})` : name;
  entries.push({ where, fullUrl: typeof fullUrl === "string" ? fullUrl : null, resource: value });
}

function addBundle(entries: Entry[], bundle: Resource, path: string, depth: number): void {
  const base = `${path || "Bundle"}.entry`;
  const list = bundle.entry ?? [];
  if (!Array.isArray(list)) return add(entries, null, base, null, depth);
  list.forEach((entry: unknown, index) => {
    const { resource, fullUrl } = isObject(entry) ? entry : { resource: null, fullUrl: null };
    add(entries, resource, `${base}[${index}]`, fullUrl, depth + 1);
  });
}

/** Every resource in a file: a single one, a bundle's, a list's, or one a line. */
export function entriesOf(text: string): Entry[] {
  const root = parse(text);
  if (!(Array.isArray(root) ? root.some(isResource) : isResource(root))) {
    throw new UnreadableFile("notFhir", "The file is JSON but not FHIR: it has no resourceType.");
  }
  const entries: Entry[] = [];
  if (Array.isArray(root)) root.forEach((item, at) => add(entries, item, `[${at}]`, null, 0));
  else add(entries, root, "", null, 0);
  return entries;
}

import { hasEnded } from "@/lib/medications/change";
import { decodeFile } from "../decode";
import {
  type MedicationRecord,
  type Reading,
  type ReadingContext,
  UnreadableFile,
} from "../reading";
import { skip } from "../skip";
import { IMPORT_LIMITS } from "../vocabulary";
import { entriesOf, type Entry } from "./document";
import { type FileContext, readPrescription } from "./prescription";
import { resolverOf } from "./references";
import { subjectsOf } from "./subjects";

/** The resource types that become records. All others are counted as skipped. */
const READERS = new Map<string, (entry: Entry, context: FileContext) => Reading>([
  ["MedicationRequest", readPrescription],
  ["MedicationStatement", readPrescription],
]);

/** These are read through the references that point to them. */
const SUPPORTING = ["Medication", "Patient"];

function checkCount(entries: Entry[]): void {
  const count = entries.filter(({ resource }) => READERS.has(resource?.resourceType ?? "")).length;
  if (count <= IMPORT_LIMITS.medicines) return;
  const limit = `${IMPORT_LIMITS.medicines} can be imported at once`;
  throw new UnreadableFile("tooMany", `The file holds ${count} medicines; ${limit}.`);
}

/** Two current orders for one medicine are usually a renewal. Confirming both doubles the dose. */
function markRepeats(records: MedicationRecord[]): void {
  const current = records.filter(({ order }) => !hasEnded(order));
  for (const record of current) {
    const isTwin = (other: MedicationRecord): boolean =>
      other !== record && other.name === record.name && other.person === record.person;
    if (current.some(isTwin)) record.order.reviewReasons.push("sameMedicine");
  }
}

function readEntries(entries: Entry[], context: FileContext): Reading {
  const reading: Reading = { records: [], skipped: [] };
  const others = new Map<string, number>();
  const idsByPrint = new Map<string, unknown[]>();
  for (const entry of entries) {
    const type = entry.resource?.resourceType;
    const read = type && READERS.get(type)?.(entry, context);
    if (!type) reading.skipped.push(skip(entry.where, "malformed", "resource"));
    else if (!read) others.set(type, (others.get(type) ?? 0) + 1);
    if (!read) continue;
    reading.skipped.push(...read.skipped);
    for (const record of read.records) {
      // Equal content under another id is another prescription, told apart by its rank.
      const ids = idsByPrint.get(record.fingerprint) ?? [];
      const id = entry.resource?.id ?? entry.fullUrl;
      if (ids.includes(id)) reading.skipped.push(skip(entry.where, "duplicate"));
      else reading.records.push({ ...record, fingerprint: `${record.fingerprint}/${ids.length}` });
      idsByPrint.set(record.fingerprint, [...new Set([...ids, id])]);
    }
  }
  for (const [type, count] of [...others].sort()) {
    const wasUsed = SUPPORTING.includes(type) && reading.records.length > 0;
    if (!wasUsed) reading.skipped.push(skip(type, "otherType", type, count));
  }
  return reading;
}

/** The medicines in a FHIR R4 file. Throws only UnreadableFile, when none of it can be read. */
export async function readFhir(bytes: Uint8Array, context: ReadingContext): Promise<Reading> {
  const entries = entriesOf(await decodeFile(bytes));
  checkCount(entries);
  const resolve = resolverOf(entries);
  const reading = readEntries(entries, { ...context, resolve, personOf: subjectsOf(resolve) });
  markRepeats(reading.records);
  return reading;
}

import { isSameValue } from "@/lib/history/difference";
import type { LastEdit } from "@/lib/history/schema";
import { type FieldName, FIELDS } from "@/lib/history/vocabulary";
import type { Note } from "@/lib/notes/schema";
import type { LocalRecord } from "./overlay";
import type { Refusal, Write } from "./writes";

/** One value of an unsent write. `current` is what holds in its place, where there is such a thing. */
export interface Clash {
  name: FieldName | "status" | "text";
  mine: unknown;
  current?: unknown;
}

type Known = Pick<LocalRecord, "patient" | "medications"> & { notes: readonly Note[] };

function isNamed(name: string): name is Clash["name"] {
  return name === "status" || name === "text" || Object.hasOwn(FIELDS, name);
}

/** The values that a write sets, and the thing that it sets them on. */
function sidesOf(write: Write, known: Known): [mine: object, current?: object] {
  if (write.kind === "changePatient") return [write.body, known.patient];
  if (write.kind === "changeMedication") {
    const { effectiveFrom: _, ...edits } = write.body;
    return [edits, known.medications.get(write.medicationId)];
  }
  if (write.kind !== "item") return [{}];
  // Someone's own words stay readable, even where the server will never take them.
  const { text, message, reply } = (write.request.body ?? {}) as Record<string, unknown>;
  const note = known.notes.find(({ id }) => id === write.itemId);
  return [{ text: text === null ? null : (text ?? message ?? reply) }, note];
}

/** What a write sets. A refused one is laid beside the record, and only what differs is listed. */
export function clashesOf(write: Write, known: Known, isRefused: boolean): Clash[] {
  const [values, target] = sidesOf(write, known);
  return Object.entries(values).flatMap(([name, mine]): Clash[] => {
    if (!isNamed(name) || mine === undefined) return [];
    if (!isRefused || !target) return [{ name, mine }];
    const current = (target as Record<string, unknown>)[name] ?? null;
    return isSameValue(mine, current) ? [] : [{ name, mine, current }];
  });
}

/** The last change that others made, which may be to other fields than one's own, such as a stop. */
export function latestEdit(
  edits: Refusal["edits"] = {},
): (LastEdit & { names: Clash["name"][] }) | null {
  const [latest] = Object.values(edits).sort((a, b) => Date.parse(b.at) - Date.parse(a.at));
  if (!latest) return null;
  const names = Object.keys(edits)
    .filter(isNamed)
    .filter((name) => edits[name]?.at === latest.at && name !== "effectiveFrom");
  return { ...latest, names };
}

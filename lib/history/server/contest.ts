import type { Tx } from "@/lib/platform/db/db";
import { Problem } from "@/lib/platform/http/problem";
import { difference, isSameValue, type Values } from "../difference";
import type { Subject } from "../vocabulary";
import { lastEdits } from "./read";

interface Sides {
  current: Values;
  wanted: Values;
  /** What the person had before them. Without it, their edit holds whatever has happened. */
  seen: Values | undefined;
}

/** Refuses an edit that would replace, unseen, what someone else has put in one of its fields. */
export async function refuseContested(
  tx: Tx,
  about: { patientId: string; subject: Subject; subjectId: string },
  { current, wanted, seen = {} }: Sides,
): Promise<void> {
  // The edit is refused as a whole, so its maker is shown all of it before giving it up.
  const clashes = difference(current, wanted)
    .filter(({ name }) => name in wanted)
    .map(({ name, before, after }) => ({ name, mine: after, current: before }));
  const contested = clashes.filter(
    ({ name }) => name in seen && !isSameValue(seen[name], current[name]),
  );
  if (contested.length === 0) return;
  const detail = `Changed meanwhile: ${contested.map(({ name }) => name).join(", ")}.`;
  throw new Problem(409, "stale", detail, { edits: await lastEdits(tx, about), clashes });
}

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
  const clashes = difference(current, wanted)
    .filter(({ name }) => name in wanted && name in seen && !isSameValue(seen[name], current[name]))
    .map(({ name, before, after }) => ({ name, mine: after, current: before }));
  if (clashes.length === 0) return;
  const detail = `Changed meanwhile: ${clashes.map(({ name }) => name).join(", ")}.`;
  throw new Problem(409, "stale", detail, { edits: await lastEdits(tx, about), clashes });
}

import { difference, type Values } from "@/lib/history/difference";
import { refuseContested } from "@/lib/history/server/contest";
import { lastEdits } from "@/lib/history/server/read";
import { recordChange } from "@/lib/history/server/record";
import type { Subject } from "@/lib/history/vocabulary";
import type { Actor } from "@/lib/platform/access/actor";
import type { Tx } from "@/lib/platform/db/db";
import { Problem } from "@/lib/platform/http/problem";

interface About {
  patientId: string;
  subject: Subject;
  subjectId: string;
}

/** Edits of different fields both hold. A removal would lose an edit of any field. */
export async function refuseUnseen(
  tx: Tx,
  about: About,
  sides: { current: Values; wanted: Values; seen: Values | undefined },
): Promise<void> {
  const { current, wanted, seen } = sides;
  const isRemoval = wanted.removed && !current.removed;
  if (isRemoval && difference(current, { ...current, ...seen }).length > 0) {
    const edits = await lastEdits(tx, about);
    throw new Problem(409, "stale", "Someone has changed this meanwhile.", { edits, clashes: [] });
  }
  await refuseContested(tx, about, sides);
}

export async function noteEdit(
  tx: Tx,
  actor: Actor,
  about: About & { label: string },
  { removed: wasRemoved, ...before }: Values,
  { removed, ...after }: Values,
): Promise<void> {
  if (removed !== wasRemoved) {
    await recordChange(tx, actor, { ...about, verb: removed ? "removed" : "restored" });
  }
  await recordChange(tx, actor, { ...about, verb: "changed", before, after });
}

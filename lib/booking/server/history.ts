import type { Values } from "@/lib/history/difference";
import { recordChange } from "@/lib/history/server/record";
import type { Verb } from "@/lib/history/vocabulary";
import type { Tx } from "@/lib/platform/db/db";
import type { Appointment } from "../schema";
import type { VisitChange } from "./follow";

/** Null for what only the waiting room cares about, such as an arrival. */
function verbOf({ kind, before, after }: VisitChange): Verb | null {
  if (kind === "booked") return after.status === "requested" ? "requested" : "added";
  if (kind === "cancelled") return before?.status === "requested" ? "removed" : "cancelled";
  if (kind === "moved" || kind === "confirmed") return kind;
  if (kind !== "stepped") return null;
  if (before?.status === "requested") return after.status === "booked" ? "approved" : "rejected";
  if (before && ["noShow", "done", "cancelled"].includes(before.status)) return "undone";
  if (after.status === "noShow") return "missed";
  return after.status === "done" ? "ended" : null;
}

function valuesOf({ start, practitioner, site, room }: Appointment): Values {
  return { at: start, practitioner, site: site?.name, room };
}

export async function recordVisitChange(tx: Tx, change: VisitChange): Promise<void> {
  const { actor, before, after } = change;
  const verb = verbOf(change);
  if (!verb) return;
  const hasReason = ["moved", "cancelled", "removed", "rejected"].includes(verb);
  await recordChange(tx, actor, {
    patientId: after.patientId,
    subject: "visit",
    subjectId: after.id,
    verb,
    label: after.service.name,
    ...(verb === "moved" && before
      ? { before: valuesOf(before), after: valuesOf(after) }
      : { after: { at: after.start, practitioner: after.practitioner } }),
    why: hasReason ? after.reason : null,
  });
}

import { recordChange } from "@/lib/history/server/record";
import type { Verb } from "@/lib/history/vocabulary";
import type { Actor } from "@/lib/platform/access/actor";
import type { Tx } from "@/lib/platform/db/db";
import type { CareRequest } from "../schema";
import type { RequestState } from "../vocabulary";

const VERBS: Record<RequestState, Verb> = {
  new: "added",
  inReview: "reviewed",
  approved: "approved",
  rejected: "rejected",
  withdrawn: "removed",
};

/** Notes the state that a request has just reached. */
export function recordRequest(
  tx: Tx,
  actor: Actor,
  patientId: string,
  { id, medicationId, state, wish, message, reply }: CareRequest,
): Promise<void> {
  return recordChange(tx, actor, {
    patientId,
    subject: "request",
    subjectId: id,
    medicationId,
    verb: VERBS[state],
    after: { request: wish },
    why: state === "new" ? message : reply,
  });
}

import { requireManager } from "@/lib/managed/server/rows";
import { type Actor, authorIn } from "@/lib/platform/access/actor";
import { authorize } from "@/lib/platform/access/authorize";
import { sealOptional } from "@/lib/platform/crypto/seal";
import { beginChange } from "@/lib/platform/db/changes";
import { transaction } from "@/lib/platform/db/db";
import type { CareRequest, Decision } from "../schema";
import { isOpen } from "../vocabulary";
import { applyRequest } from "./apply";
import { recordRequest } from "./history";
import { alreadyDecided } from "./make";
import { tellMaker } from "./notices";
import { readRequest, toRequest, WITH_PEOPLE } from "./rows";

/** Moves a request on. Approving applies it in the same transaction, and so only once. */
export async function decideRequest(
  actor: Actor,
  patientId: string,
  id: string,
  { state, reply }: Decision,
): Promise<CareRequest> {
  const relation = await authorize(actor, "requests:decide", patientId);
  return transaction(async (tx) => {
    const sequence = await beginChange(tx, patientId);
    if (relation === "doctor") await requireManager(tx, actor, patientId);
    const before = await readRequest(tx, patientId, id);
    const isLateReview = state === "inReview" && !isOpen(before);
    if (before.state === state || isLateReview) return before;
    if (!isOpen(before)) throw alreadyDecided(before);

    const answer = { answeredById: authorIn(actor, patientId), answeredAt: new Date() };
    const data = { ...answer, state, sealedReply: sealOptional(reply), sequence };
    const after = toRequest(
      await tx.careRequest.update({ where: { id }, data, include: WITH_PEOPLE }),
    );
    await recordRequest(tx, actor, patientId, after);
    if (state === "approved") await applyRequest(tx, actor, patientId, after);
    if (state !== "inReview") await tellMaker(tx, patientId, after);
    return after;
  });
}

import { v7 as newId } from "uuid";
import { parseDoseId } from "@/lib/dosing/dose-id";
import { alertReport, withdrawReport } from "@/lib/escalation/server/reported";
import { readMedication } from "@/lib/medications/server/read";
import { type Actor, authorIn } from "@/lib/platform/access/actor";
import { authorize } from "@/lib/platform/access/authorize";
import { sealOptional } from "@/lib/platform/crypto/seal";
import { beginChange } from "@/lib/platform/db/changes";
import { transaction, type Tx } from "@/lib/platform/db/db";
import { idInUse, invalid, Problem } from "@/lib/platform/http/problem";
import { Made } from "@/lib/platform/http/respond";
import { HOUR } from "@/lib/platform/time/zone";
import type { CareRequest, NewRequest, Wish } from "../schema";
import { isOpen, MAX_OPEN_REQUESTS, OPEN_STATES } from "../vocabulary";
import { recordRequest } from "./history";
import { tellDeciders, untellDeciders } from "./notices";
import { readRequest, toRequest, toWishColumns, WITH_PEOPLE } from "./rows";

/** A phone's clock may run ahead, and that must not cost a request. */
const CLOCK_MARGIN = 12 * HOUR;

async function checkWish(tx: Tx, patientId: string, wish: Wish): Promise<void> {
  if (wish.medicationId) await readMedication(tx, patientId, wish.medicationId);
  if (wish.kind !== "forgot") return;
  if (parseDoseId(wish.doseId)?.medicationId !== wish.medicationId) {
    throw invalid("wish.doseId: Is not a dose of that medicine");
  }
  if (wish.takenAt && Date.parse(wish.takenAt) > Date.now() + CLOCK_MARGIN) {
    throw invalid("wish.takenAt: Lies in the future");
  }
}

async function refuseTooMany(tx: Tx, patientId: string): Promise<void> {
  const where = { patientId, state: { in: [...OPEN_STATES] } };
  if ((await tx.careRequest.count({ where })) < MAX_OPEN_REQUESTS) return;
  const detail = `At most ${MAX_OPEN_REQUESTS} requests can wait for an answer.`;
  throw new Problem(409, "tooManyRequests", detail);
}

/** Asks for a change. The same id again changes nothing. */
export async function makeRequest(
  actor: Actor,
  patientId: string,
  { id = newId(), wish, message, madeAt }: NewRequest,
): Promise<Made<CareRequest>> {
  await authorize(actor, "requests:make", patientId);
  return transaction(async (tx) => {
    const sequence = await beginChange(tx, patientId);
    const known = await tx.careRequest.findUnique({ where: { id }, include: WITH_PEOPLE });
    if (known && known.patientId !== patientId) throw idInUse();
    if (known) return new Made(toRequest(known), false);
    await checkWish(tx, patientId, wish);
    await refuseTooMany(tx, patientId);

    const data = {
      ...toWishColumns(wish),
      id,
      patientId,
      sequence,
      madeById: authorIn(actor, patientId),
      madeAt: new Date(Math.min(Date.now(), madeAt ? Date.parse(madeAt) : Infinity)),
      sealedMessage: sealOptional(message),
    };
    const request = toRequest(await tx.careRequest.create({ data, include: WITH_PEOPLE }));
    await recordRequest(tx, actor, patientId, request);
    await tellDeciders(tx, patientId, request);
    if (wish.kind === "sideEffect") {
      // Feeling ill does not wait for an approval. The report will take the request's id.
      const about = { patientId, reportId: id, medicationId: wish.medicationId };
      await alertReport(tx, { kind: "sideEffect", ...about, reporterId: data.madeById });
    }
    return new Made(request);
  });
}

export function alreadyDecided({ state }: CareRequest): Problem {
  return new Problem(409, "decided", `The request is ${state} already.`);
}

/** Takes back one's own request while it is open. */
export async function withdrawRequest(actor: Actor, patientId: string, id: string): Promise<void> {
  await authorize(actor, "requests:withdraw", patientId);
  await transaction(async (tx) => {
    const sequence = await beginChange(tx, patientId);
    const request = await readRequest(tx, patientId, id);
    if (request.madeBy?.id !== actor.accountId) {
      throw new Problem(403, "forbidden", "Only the person who made a request can take it back.");
    }
    if (request.state === "withdrawn") return;
    if (!isOpen(request)) throw alreadyDecided(request);
    await tx.careRequest.update({ where: { id }, data: { state: "withdrawn", sequence } });
    await recordRequest(tx, actor, patientId, { ...request, state: "withdrawn", reply: null });
    await untellDeciders(tx, id);
    if (request.wish.kind === "sideEffect") await withdrawReport(tx, patientId, id);
  });
}

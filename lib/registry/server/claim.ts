import { requireEmptyRecord } from "@/lib/circle/server/hand-over";
import { deletePatient, givePatientTo } from "@/lib/patients/service";
import type { Actor } from "@/lib/platform/access/actor";
import { authorizeAccount } from "@/lib/platform/access/authorize";
import { audit } from "@/lib/platform/audit/audit";
import { beginChange } from "@/lib/platform/db/changes";
import { transaction, type Tx } from "@/lib/platform/db/db";
import { Problem } from "@/lib/platform/http/problem";
import { countAttempt, refundAttempt } from "@/lib/platform/limits/attempts";
import type { Claim, Claimed, DeskPatient } from "../schema";
import { MAX_MISSES } from "../vocabulary";
import { hashInvitation } from "./invite";
import { readDeskPatient } from "./rows";

function unknownCode(): Problem {
  return new Problem(404, "codeUnknown", "That code is wrong, used or too old. Ask for a new one.");
}

async function countMiss(tx: Tx, patientId: string, earlier: number): Promise<Problem> {
  const [where, misses] = [{ patientId }, earlier + 1];
  if (misses === MAX_MISSES) {
    await tx.recordInvitation.delete({ where });
    return unknownCode();
  }
  await tx.recordInvitation.update({ where, data: { misses } });
  const detail = "That is not the birth date that the clinic has.";
  return new Problem(422, "wrongBirthDate", detail, { attemptsLeft: MAX_MISSES - misses });
}

/** The invited patient, locked. A wrong birth date is returned and not thrown, so its count commits. */
async function prove(
  tx: Tx,
  actor: Actor,
  { code, birthDate }: Claim,
  now: number,
): Promise<DeskPatient | Problem> {
  const where = { codeHash: hashInvitation(code), expiresAt: { gt: new Date(now) } };
  const seen = await tx.recordInvitation.findFirst({ where });
  if (seen) await beginChange(tx, seen.patientId, 0);
  // Of two who answer at once, the second finds it gone.
  const invitation = seen && (await tx.recordInvitation.findFirst({ where }));
  if (!invitation) throw unknownCode();
  if (invitation.issuedById === actor.accountId) {
    throw new Problem(409, "ownInvitation", "The patient enters it, on their own account.");
  }
  const patient = await readDeskPatient(tx, invitation.patientId);
  if (patient.holder !== "nobody") throw unknownCode();
  return patient.birthDate === birthDate ? patient : countMiss(tx, patient.id, invitation.misses);
}

/** The account's own record, which must be empty and must not plainly be another person's. */
async function recordToReplace(tx: Tx, actor: Actor, claim: Claim): Promise<string | null> {
  const emptyId = await requireEmptyRecord(tx, actor.accountId);
  const born = emptyId && (await readDeskPatient(tx, emptyId)).birthDate;
  if (!born || born === claim.birthDate) return emptyId;
  throw new Problem(409, "otherPerson", "This account belongs to someone born on another day.");
}

async function withProof(
  actor: Actor,
  claim: Claim,
  now: number,
  work?: (tx: Tx, patientId: string, emptyId: string | null) => Promise<void>,
): Promise<Claimed> {
  await authorizeAccount(actor, "records:claim");
  const guesses = [{ name: "record-claim", subject: actor.accountId, attempts: 10, minutes: 15 }];
  await countAttempt(guesses);
  const patient = await transaction(async (tx) => {
    const proved = await prove(tx, actor, claim, now);
    if (proved instanceof Problem) return proved;
    const emptyId = await recordToReplace(tx, actor, claim);
    await work?.(tx, proved.id, emptyId);
    return proved;
  });
  if (patient instanceof Problem) throw patient;
  await refundAttempt(guesses);
  return { patientId: patient.id, name: patient.name };
}

/** Says whose record it is, so that a relative who is helping does not take it by mistake. */
export function checkClaim(actor: Actor, claim: Claim, now: number = Date.now()): Promise<Claimed> {
  return withProof(actor, claim, now);
}

/** Makes a registered record the actor's own, in place of their empty one. */
export function claimRecord(
  actor: Actor,
  claim: Claim,
  now: number = Date.now(),
): Promise<Claimed> {
  return withProof(actor, claim, now, async (tx, patientId, emptyId) => {
    if (emptyId) await deletePatient(tx, emptyId);
    await givePatientTo(tx, patientId, actor.accountId);
    await tx.recordInvitation.delete({ where: { patientId } });
    await audit(tx, actor, { action: "records:claim", patientId });
  });
}

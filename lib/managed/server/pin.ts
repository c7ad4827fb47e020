import { hash, verify } from "@node-rs/argon2";
import { v7 as newId } from "uuid";
import { recordChange } from "@/lib/history/server/record";
import type { Verb } from "@/lib/history/vocabulary";
import type { Actor } from "@/lib/platform/access/actor";
import { authorize } from "@/lib/platform/access/authorize";
import { config } from "@/lib/platform/config/config";
import { beginChange } from "@/lib/platform/db/changes";
import { transaction, type Tx } from "@/lib/platform/db/db";
import { Problem } from "@/lib/platform/http/problem";
import { MINUTE } from "@/lib/platform/time/zone";
import type { Unlock } from "../schema";
import { isGuessablePin, PIN_ATTEMPTS, UNLOCK_MINUTES } from "../vocabulary";
import { LOCKED, requireManager } from "./rows";

/** Keyed with the installation's secret: a few digits are too few for a plain hash. */
function keyed(): { secret: Buffer } {
  return { secret: Buffer.from(config.authSecret) };
}

function recordPin(tx: Tx, actor: Actor | null, patientId: string, verb: Verb): Promise<void> {
  return recordChange(tx, actor, { patientId, subject: "pin", subjectId: patientId, verb });
}

/** Sets the PIN, or with null removes it. Either locks the patient's phone and lifts a block. */
export async function setPin(actor: Actor, patientId: string, pin: string | null): Promise<void> {
  await authorize(actor, "management:setPin", patientId);
  if (pin && isGuessablePin(pin))
    throw new Problem(422, "pinGuessable", "pin: Is too easy to guess");
  const pinHash = pin && (await hash(pin, keyed()));
  await transaction(async (tx) => {
    const sequence = await beginChange(tx, patientId);
    const before = await requireManager(tx, actor, patientId);
    if (!pin && before.pin === "none") return;
    const data = { ...LOCKED, pinHash, wrongPins: 0, sequence };
    await tx.management.update({ where: { patientId }, data });
    await recordPin(tx, actor, patientId, pin ? "added" : "removed");
  });
}

/** A wrong PIN is returned and not thrown, so that its count is committed. */
async function tryPin(
  tx: Tx,
  actor: Actor,
  patientId: string,
  pin: string,
): Promise<Unlock | Problem> {
  // Guesses take turns behind this lock, so parallel ones cannot outrun the count.
  const sequence = await beginChange(tx, patientId);
  const where = { patientId };
  const row = await tx.management.findUnique({ where, include: { link: true } });
  if (!row?.link || !row.pinHash)
    throw new Problem(409, "noPin", "The primary carer has set no PIN.");
  const blocked = new Problem(409, "pinBlocked", "The primary carer has to set the PIN anew.");
  if (row.wrongPins >= PIN_ATTEMPTS) throw blocked;

  if (!(await verify(row.pinHash, pin, keyed()))) {
    const attemptsLeft = PIN_ATTEMPTS - row.wrongPins - 1;
    await tx.management.update({ where, data: { wrongPins: { increment: 1 }, sequence } });
    if (attemptsLeft > 0) return new Problem(422, "wrongPin", "pin: Is wrong", { attemptsLeft });
    await recordPin(tx, null, patientId, "blocked");
    return blocked;
  }

  const unlockedUntil = new Date(Date.now() + UNLOCK_MINUTES * MINUTE);
  const opened = { unlockId: newId(), unlockSessionId: actor.sessionId, unlockedUntil };
  await tx.management.update({ where, data: { ...opened, wrongPins: 0, sequence } });
  await recordPin(tx, { ...actor, unlockedBy: row.link.accountId }, patientId, "unlocked");
  return { id: opened.unlockId, until: unlockedUntil.toISOString() };
}

/** Lends this session of the patient's the primary carer's rights, for a few minutes. */
export async function unlock(actor: Actor, patientId: string, pin: string): Promise<Unlock> {
  await authorize(actor, "management:unlock", patientId);
  if (!actor.sessionId)
    throw new Problem(409, "needsSession", "The PIN opens a browser, not a token.");
  const result = await transaction((tx) => tryPin(tx, actor, patientId, pin));
  if (result instanceof Problem) throw result;
  return result;
}

/** Ends one unlock. Sent late or twice, it leaves a later one alone. */
export async function lock(actor: Actor, patientId: string, unlockId: string): Promise<void> {
  await authorize(actor, "management:lock", patientId);
  await transaction(async (tx) => {
    const data = { ...LOCKED, sequence: await beginChange(tx, patientId) };
    await tx.management.updateMany({ where: { patientId, unlockId }, data });
  });
}

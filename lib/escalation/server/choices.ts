import type { Choices } from "@/lib/notifications/schema";
import { readChoices, storeChoices } from "@/lib/notifications/server/choices";
import type { Actor } from "@/lib/platform/access/actor";
import { authorize } from "@/lib/platform/access/authorize";
import { beginChange } from "@/lib/platform/db/changes";
import { db, transaction } from "@/lib/platform/db/db";
import { reviewPatients } from "./review";

export async function getChoices(actor: Actor, patientId: string): Promise<Choices> {
  await authorize(actor, "notices:read", patientId);
  return readChoices(db(), actor.accountId, patientId);
}

/** Changes what the actor hears of a patient, from the next dose on. */
export async function changeChoices(
  actor: Actor,
  patientId: string,
  change: Partial<Choices>,
): Promise<Choices> {
  await authorize(actor, "notices:choose", patientId);
  return transaction(async (tx) => {
    await beginChange(tx, patientId, 0);
    const choices = await storeChoices(tx, actor.accountId, patientId, change);
    await reviewPatients(tx, [patientId], Date.now());
    return choices;
  });
}

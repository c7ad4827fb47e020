import { v7 as newId } from "uuid";
import type { Patient } from "@/lib/patients/schema";
import { readPatient } from "@/lib/patients/server/read";
import { createPatient, deletePatient } from "@/lib/patients/service";
import type { Actor } from "@/lib/platform/access/actor";
import { authorize, authorizeAccount } from "@/lib/platform/access/authorize";
import { audit } from "@/lib/platform/audit/audit";
import { beginChange } from "@/lib/platform/db/changes";
import { toDateColumn } from "@/lib/platform/db/dates";
import { transaction } from "@/lib/platform/db/db";
import { idInUse, Problem } from "@/lib/platform/http/problem";
import { Made } from "@/lib/platform/http/respond";
import type { NewDependant } from "../schema";
import { requireDependant } from "./guardians";
import { requireRoomToCare } from "./room";

/** Opens a record for someone with no account, with the actor as their guardian. */
export async function addDependant(
  actor: Actor,
  { id = newId(), birthDate = null, ...person }: NewDependant,
): Promise<Made<Patient>> {
  await authorizeAccount(actor, "links:use");
  const { accountId } = actor;
  return transaction(async (tx) => {
    // There is no row to lock yet, and a replay can arrive while the first is under way.
    await tx.$executeRaw`SELECT pg_advisory_xact_lock(hashtextextended(${id}, 0))`;
    const guardian = { patientId: id, accountId, role: "guardian", state: "active" } as const;
    if (await tx.patient.count({ where: { id } })) {
      if (!(await tx.careLink.count({ where: guardian }))) throw idInUse();
      return new Made(await readPatient(tx, id), false);
    }

    await requireRoomToCare(tx, accountId);
    await createPatient(tx, { ...person, id, accountId: null, birthDate: toDateColumn(birthDate) });
    const now = new Date();
    const consent = { answeredAt: now, acceptedAt: now, acceptedById: accountId };
    const sequence = await beginChange(tx, id);
    await tx.careLink.create({
      data: { ...guardian, ...consent, id: newId(), isPrimary: true, sequence },
    });
    await audit(tx, actor, { action: "dependant:add", patientId: id });
    return new Made(await readPatient(tx, id));
  });
}

/** Erases a dependant's whole record. A person with an account is never erased by a guardian. */
export async function eraseDependant(actor: Actor, patientId: string): Promise<void> {
  await authorize(actor, "dependant:erase", patientId);
  await transaction(async (tx) => {
    await beginChange(tx, patientId);
    await requireDependant(tx, patientId);
    // The clinic would lose them from its diary with no word.
    if (await tx.reservation.count({ where: { patientId, end: { gt: new Date() } } })) {
      throw new Problem(409, "hasVisits", "Cancel their coming visits at the clinic first.");
    }
    await deletePatient(tx, patientId);
  });
}

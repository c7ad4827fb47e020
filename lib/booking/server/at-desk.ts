import type { Actor } from "@/lib/platform/access/actor";
import { authorizeAccount } from "@/lib/platform/access/authorize";
import { audit } from "@/lib/platform/audit/audit";
import { transaction, type Tx } from "@/lib/platform/db/db";
import type { Appointment } from "../schema";
import { type LockedVisit, lockVisit } from "./write";

/** Lets desk staff in, locks a visit and audits that, and then changes it. */
export async function changeAtDesk(
  actor: Actor,
  id: string,
  change: (tx: Tx, locked: LockedVisit) => Promise<Appointment>,
): Promise<Appointment> {
  await authorizeAccount(actor, "diary:keep");
  return transaction(async (tx) => {
    const locked = await lockVisit(tx, id);
    const { patientId } = locked.visit;
    await audit(tx, actor, { action: "diary:keep", patientId, subjectId: id });
    return change(tx, locked);
  });
}

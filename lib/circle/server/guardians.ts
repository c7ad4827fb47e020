import type { Tx } from "@/lib/platform/db/db";
import { Problem } from "@/lib/platform/http/problem";
import type { Link } from "../schema";

async function isDependant(tx: Tx, id: string): Promise<boolean> {
  return (await tx.patient.count({ where: { id, accountId: null } })) > 0;
}

export async function requireDependant(tx: Tx, patientId: string): Promise<void> {
  if (await isDependant(tx, patientId)) return;
  throw new Problem(409, "notDependant", "This record belongs to a person with their own account.");
}

/** A dependant with no guardian would have nobody to get their reminders or run their circle. */
export async function keepAGuardian(tx: Tx, { id, patientId, role, state }: Link): Promise<void> {
  if (role !== "guardian" || state !== "active" || !(await isDependant(tx, patientId))) return;
  if (await tx.careLink.count({ where: { patientId, role, state, id: { not: id } } })) return;
  const detail = "A dependant needs a guardian. Invite another first, or hand the record over.";
  throw new Problem(409, "lastGuardian", detail);
}

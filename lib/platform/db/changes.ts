import { notFound } from "@/lib/platform/http/problem";
import type { Tx } from "./db";

/**
 * Numbers the next `count` changes to a patient's record and returns the first number. The row
 * stays locked until commit, so writes to one record take turns and commit in the order of their
 * numbers: a sync cursor cannot skip a late commit. Call it before reading what a write depends on.
 */
export async function beginChange(tx: Tx, patientId: string, count: number = 1): Promise<number> {
  const [row] = await tx.$queryRaw<{ sequence: number }[]>`
    UPDATE "Patient" SET sequence = sequence + ${count} WHERE id = ${patientId}::uuid
    RETURNING sequence`;
  if (!row) throw notFound("patient");
  return row.sequence - count + 1;
}

/** Notes an edit's id, and says whether it had been noted before. */
export async function isReplay(tx: Tx, patientId: string, mutationId?: string): Promise<boolean> {
  if (!mutationId) return false;
  const data = [{ patientId, id: mutationId }];
  const { count } = await tx.appliedMutation.createMany({ data, skipDuplicates: true });
  return count === 0;
}

import type { Tx } from "@/lib/platform/db/db";
import { Problem } from "@/lib/platform/http/problem";
import { MAX_CARED_FOR, MAX_CARERS } from "../vocabulary";

const OPEN = { state: { not: "ended" } } as const;

export async function requireRoomInCircle(tx: Tx, patientId: string): Promise<void> {
  if ((await tx.careLink.count({ where: { ...OPEN, patientId } })) < MAX_CARERS) return;
  throw new Problem(409, "circleFull", `A circle holds at most ${MAX_CARERS} carers.`);
}

export async function requireRoomToCare(tx: Tx, accountId: string): Promise<void> {
  if ((await tx.careLink.count({ where: { ...OPEN, accountId } })) < MAX_CARED_FOR) return;
  const detail = `One account looks after at most ${MAX_CARED_FOR} people.`;
  throw new Problem(409, "tooManyCaredFor", detail);
}

import { notify, retract } from "@/lib/notifications/server/notify";
import { beginChange } from "@/lib/platform/db/changes";
import { db, transaction, type Tx } from "@/lib/platform/db/db";
import { OPEN, type OrderRow } from "./rows";

const NOTICE_KINDS = { order: "visitOrdered", recall: "recallDue" } as const;
const RECALLS_AT_ONCE = 200;

type Told = Pick<OrderRow, "id" | "kind" | "patientId" | "orderedById">;

function topicOf(id: string): string {
  return `visitOrder:${id}`;
}

/** Tells the patient, their guardians and the primary carer, who is often the one who books. */
export function tell(
  tx: Tx,
  { id, kind, patientId, orderedById }: Told,
  now: number,
): Promise<void> {
  const about = { key: id, topic: topicOf(id), patientId, subjectId: id };
  const notice = { ...about, kind: NOTICE_KINDS[kind], personId: orderedById ?? undefined };
  const audiences = ["owners", "primary"] as const;
  return notify(
    tx,
    audiences.map((to) => ({ ...notice, to })),
    now,
  );
}

export function untell(tx: Tx, { id, kind }: Told): Promise<void> {
  return retract(tx, NOTICE_KINDS[kind], [topicOf(id)]);
}

/** A recall that is met keeps its time to tell, so it is told if its visit falls through. */
export async function tellDueRecalls(now: number): Promise<void> {
  const isDue = { ...OPEN, tellAt: { lte: new Date(now) } };
  const recalls = await db().visitOrder.findMany({ where: isDue, take: RECALLS_AT_ONCE });
  for (const recall of recalls) {
    await transaction(async (tx) => {
      await beginChange(tx, recall.patientId, 0);
      const where = { id: recall.id, ...isDue };
      const { count } = await tx.visitOrder.updateMany({ where, data: { tellAt: null } });
      if (count > 0) await tell(tx, recall, now);
    });
  }
}

import type { Tx } from "@/lib/platform/db/db";
import { notFound } from "@/lib/platform/http/problem";
import type { Choices } from "../schema";
import { DEFAULT_CHOICES } from "../vocabulary";

async function findChoices(
  tx: Tx,
  accountId: string,
  patientId: string,
): Promise<[string, Choices]> {
  const link = await tx.careLink.findFirst({
    where: { accountId, patientId, state: "active" },
    select: { id: true, choice: { omit: { linkId: true } } },
  });
  if (!link) throw notFound("patient");
  return [link.id, link.choice ?? DEFAULT_CHOICES];
}

/** The caller has authorized. */
export async function readChoices(tx: Tx, accountId: string, patientId: string): Promise<Choices> {
  return (await findChoices(tx, accountId, patientId))[1];
}

/** The caller has authorized, and holds the patient's lock. */
export async function storeChoices(
  tx: Tx,
  accountId: string,
  patientId: string,
  change: Partial<Choices>,
): Promise<Choices> {
  const [linkId, before] = await findChoices(tx, accountId, patientId);
  const update = { ...before, ...change };
  await tx.noticeChoice.upsert({ where: { linkId }, create: { linkId, ...update }, update });
  return update;
}

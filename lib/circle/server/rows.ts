import type { Collection } from "@/lib/platform/db/collection";
import type { Prisma, Tx } from "@/lib/platform/db/db";
import { notFound } from "@/lib/platform/http/problem";
import { type Link, linkSchema } from "../schema";

export const WITH_CARER = { account: { select: { name: true, email: true } } } as const;
type Row = Prisma.CareLinkGetPayload<{ include: typeof WITH_CARER }>;

export function toLink({ account, sequence: _, ...row }: Row): Link {
  return {
    ...row,
    ...account,
    answeredAt: row.answeredAt.toISOString(),
    acceptedAt: row.acceptedAt?.toISOString() ?? null,
    endedAt: row.endedAt?.toISOString() ?? null,
  };
}

/** The caller has authorized. */
export async function readLink(tx: Tx, patientId: string, id: string): Promise<Link> {
  const row = await tx.careLink.findFirst({ where: { patientId, id }, include: WITH_CARER });
  if (!row) throw notFound("link");
  return toLink(row);
}

export const links: Collection<Link> = {
  schema: linkSchema,
  permission: "circle:read",
  async read(tx, since) {
    const rows = await tx.careLink.findMany({ ...since, include: WITH_CARER });
    return rows.map((row) => ({ id: row.id, sequence: row.sequence, item: toLink(row) }));
  },
};

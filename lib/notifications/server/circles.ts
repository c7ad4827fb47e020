import type { LinkRole } from "@/lib/platform/access/policy";
import type { Tx } from "@/lib/platform/db/db";
import { type Choice, DEFAULT_CHOICES } from "../vocabulary";

export interface Carer {
  accountId: string;
  email: string;
  role: LinkRole;
  isPrimary: boolean;
  choices: Record<Choice, boolean>;
}

export interface Circle {
  /** Null for a dependant. */
  accountId: string | null;
  /** The primary one first, then by how long they have been there. */
  carers: Carer[];
}

/** Who can be told about each of these patients. */
export async function readCircles(tx: Tx, patientIds: string[]): Promise<Map<string, Circle>> {
  const rows = await tx.patient.findMany({
    where: { id: { in: patientIds } },
    select: {
      id: true,
      accountId: true,
      links: {
        where: { state: "active" },
        orderBy: [{ isPrimary: "desc" }, { acceptedAt: "asc" }],
        include: { choice: { omit: { linkId: true } }, account: { select: { email: true } } },
      },
    },
  });
  return new Map(
    rows.map(({ id, accountId, links }) => {
      const carers = links.map(({ accountId, account, role, isPrimary, choice }) => {
        return { accountId, ...account, role, isPrimary, choices: choice ?? DEFAULT_CHOICES };
      });
      return [id, { accountId, carers }];
    }),
  );
}

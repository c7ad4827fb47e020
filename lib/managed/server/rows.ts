import { type Actor, authorIn } from "@/lib/platform/access/actor";
import type { Collection } from "@/lib/platform/db/collection";
import type { Prisma, Tx } from "@/lib/platform/db/db";
import { Problem } from "@/lib/platform/http/problem";
import { type Management, managementSchema } from "../schema";
import { PIN_ATTEMPTS } from "../vocabulary";

const WITH_MANAGER = {
  link: { select: { state: true, account: { select: { id: true, name: true } } } },
} as const;

export const LOCKED = { unlockId: null, unlockSessionId: null, unlockedUntil: null };

type Row = Prisma.ManagementGetPayload<{ include: typeof WITH_MANAGER }>;

function pinState({ pinHash, wrongPins }: Row): Management["pin"] {
  if (!pinHash) return "none";
  return wrongPins >= PIN_ATTEMPTS ? "blocked" : "set";
}

function toManagement(row: Row): Management | null {
  const { patientId, link, since, unlockId, unlockedUntil } = row;
  if (link?.state !== "active" || !since) return null;
  return {
    id: patientId,
    manager: link.account,
    since: since.toISOString(),
    pin: pinState(row),
    unlock: unlockId && unlockedUntil ? { id: unlockId, until: unlockedUntil.toISOString() } : null,
  };
}

/** Null while the record is not managed. The caller has authorized. */
export async function readManagement(tx: Tx, patientId: string): Promise<Management | null> {
  const row = await tx.management.findUnique({ where: { patientId }, include: WITH_MANAGER });
  return row && toManagement(row);
}

/** The policy knows roles, and not which of two doctors or guardians is the primary carer. */
export async function requireManager(tx: Tx, actor: Actor, patientId: string): Promise<Management> {
  const management = await readManagement(tx, patientId);
  if (management?.manager.id === authorIn(actor, patientId)) return management;
  throw new Problem(403, "forbidden", "Only the primary carer of a managed record can do that.");
}

/** Holds one item while the record is managed, and none otherwise. */
export const management: Collection<Management> = {
  schema: managementSchema,
  permission: "circle:read",
  async read(tx, since) {
    const rows = await tx.management.findMany({ ...since, include: WITH_MANAGER });
    return rows.map((row) => ({
      id: row.patientId,
      sequence: row.sequence,
      item: toManagement(row),
    }));
  },
};

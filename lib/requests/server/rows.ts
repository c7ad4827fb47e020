import { seal, unsealOptional } from "@/lib/platform/crypto/seal";
import type { Collection } from "@/lib/platform/db/collection";
import type { Prisma, Tx } from "@/lib/platform/db/db";
import { notFound } from "@/lib/platform/http/problem";
import { type CareRequest, careRequestSchema, type Wish } from "../schema";

const PERSON = { select: { id: true, name: true } } as const;
export const WITH_PEOPLE = { madeBy: PERSON, answeredBy: PERSON } as const;

type Row = Prisma.CareRequestGetPayload<{ include: typeof WITH_PEOPLE }>;
type WishColumns = Omit<
  Prisma.CareRequestCreateManyInput,
  "id" | "patientId" | "madeAt" | "sequence"
>;

export function toWishColumns(wish: Wish): WishColumns {
  const { kind, medicationId } = wish;
  if (kind === "changeTime") return { kind, medicationId, fromTime: wish.from, toTime: wish.to };
  if (kind !== "sideEffect") return wish;
  return { kind, medicationId, sealedEffect: seal(wish.effect), severity: wish.severity };
}

/** The table's constraint sees to it that each kind has its columns. */
function toWish({ kind, medicationId, ...row }: Row): Wish {
  const details = {
    ranOut: {},
    changeTime: { from: row.fromTime, to: row.toTime },
    sideEffect: { effect: unsealOptional(row.sealedEffect), severity: row.severity },
    forgot: {
      doseId: row.doseId,
      dueAt: row.dueAt?.toISOString(),
      takenAt: row.takenAt?.toISOString() ?? null,
    },
    other: {},
  };
  return { kind, medicationId, ...details[kind] } as Wish;
}

export function toRequest(row: Row): CareRequest {
  return {
    id: row.id,
    medicationId: row.medicationId,
    wish: toWish(row),
    message: unsealOptional(row.sealedMessage),
    state: row.state,
    madeBy: row.madeBy,
    madeAt: row.madeAt.toISOString(),
    answeredBy: row.answeredBy,
    answeredAt: row.answeredAt?.toISOString() ?? null,
    reply: unsealOptional(row.sealedReply),
  };
}

/** The caller has authorized. */
export async function readRequest(tx: Tx, patientId: string, id: string): Promise<CareRequest> {
  const row = await tx.careRequest.findFirst({ where: { patientId, id }, include: WITH_PEOPLE });
  if (!row) throw notFound("request");
  return toRequest(row);
}

export const requests: Collection<CareRequest> = {
  schema: careRequestSchema,
  permission: "requests:read",
  async read(tx, since) {
    const rows = await tx.careRequest.findMany({ ...since, include: WITH_PEOPLE });
    return rows.map((row) => ({ id: row.id, sequence: row.sequence, item: toRequest(row) }));
  },
};

import { z } from "zod";
import type { Actor } from "@/lib/platform/access/actor";
import { authorize } from "@/lib/platform/access/authorize";
import { unseal, unsealOptional } from "@/lib/platform/crypto/seal";
import { db, type Prisma, type Tx } from "@/lib/platform/db/db";
import { type Page, parseCursor, toPage } from "@/lib/platform/http/page";
import type { HistoryEntry, HistoryQuery, LastEdit } from "../schema";
import { type FieldName, FIELDS, type Subject, type Verb } from "../vocabulary";

const AUTHOR = { select: { id: true, name: true } } as const;
const WHOLE = { account: AUTHOR, fields: true } as const;

const cursorSchema = z
  .string()
  .regex(/^\d{1,18}$/)
  .transform(BigInt);

function unsealValue(sealed: string | null): unknown {
  return sealed === null ? null : JSON.parse(unseal(sealed));
}

function toEntry(row: Prisma.HistoryEntryGetPayload<{ include: typeof WHOLE }>): HistoryEntry {
  const fields = (Object.keys(FIELDS) as FieldName[]).flatMap((name) => {
    const field = row.fields.find((each) => each.name === name);
    if (!field) return [];
    return { name, before: unsealValue(field.sealedBefore), after: unsealValue(field.sealedAfter) };
  });
  return {
    id: String(row.id),
    at: row.at.toISOString(),
    by: row.account,
    withPin: row.withPin,
    subject: row.subject as Subject,
    subjectId: row.subjectId,
    verb: row.verb as Verb,
    medicationId: row.medicationId,
    label: unsealOptional(row.sealedLabel),
    fields,
    why: unsealOptional(row.sealedWhy),
  };
}

/** A record's history, or one medicine's, newest first. */
export async function listHistory(
  actor: Actor,
  patientId: string,
  { cursor, limit, medicationId, doses }: HistoryQuery,
): Promise<Page<HistoryEntry>> {
  await authorize(actor, "history:read", patientId);
  const rows = await db().historyEntry.findMany({
    where: {
      patientId,
      medicationId,
      subject: doses === "false" ? { not: "dose" } : undefined,
      id: { lt: parseCursor(cursorSchema, cursor) },
    },
    include: WHOLE,
    orderBy: { id: "desc" },
    take: limit + 1,
  });
  return toPage(rows.map(toEntry), limit, (entry) => entry.id);
}

const EDITS_SEARCHED = 50;

/** Who last changed each field of something, for a person whose own edit came too late. */
export async function lastEdits(
  tx: Tx,
  about: { patientId: string; subject: Subject; subjectId: string },
): Promise<Record<string, LastEdit>> {
  const rows = await tx.historyEntry.findMany({
    where: { ...about, verb: { not: "added" } },
    select: { at: true, verb: true, account: AUTHOR, fields: { select: { name: true } } },
    orderBy: { id: "desc" },
    take: EDITS_SEARCHED,
  });
  const edits: Record<string, LastEdit> = {};
  for (const { at, verb, account, fields } of rows) {
    const names = [...fields.map(({ name }) => name), ...(verb === "changed" ? [] : ["status"])];
    for (const name of names) edits[name] ??= { by: account, at: at.toISOString() };
  }
  return edits;
}

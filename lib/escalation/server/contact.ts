import { parsePhoneNumberFromString } from "libphonenumber-js/max";
import { recordChange } from "@/lib/history/server/record";
import type { Actor } from "@/lib/platform/access/actor";
import { authorize } from "@/lib/platform/access/authorize";
import { beginChange } from "@/lib/platform/db/changes";
import type { Collection } from "@/lib/platform/db/collection";
import { db, type Prisma, transaction } from "@/lib/platform/db/db";
import { Problem } from "@/lib/platform/http/problem";
import { canSendMail } from "@/lib/platform/mail/mail";
import { type Contact, type ContactAnswer, contactSchema, type NewContact } from "../schema";
import { reviewPatients } from "./review";

type Row = Prisma.EmergencyContactGetPayload<object>;
type Details = Pick<Row, "name" | "relation" | "phone" | "email">;

const NOBODY: Details = { name: null, relation: null, phone: null, email: null };

/** No country is guessed: a wrong guess would ring a stranger in an emergency. */
function toPhone(typed: string): string {
  const phone = parsePhoneNumberFromString(typed, { extract: false });
  if (phone?.isValid() && !phone.ext) return phone.number;
  const detail = "phone: Must be a real number with its country code, as +55 11 91234 5678";
  throw new Problem(422, "invalidPhone", detail);
}

function toContact(row: Row | null): Contact | null {
  if (!row?.phone || !row.name) return null;
  const { patientId: id, name, relation, phone, email } = row;
  const phoneText = parsePhoneNumberFromString(phone)?.formatInternational() ?? phone;
  return { id, name, relation, phone, phoneText, email };
}

export async function getContact(actor: Actor, patientId: string): Promise<ContactAnswer> {
  await authorize(actor, "alerts:read", patientId);
  const row = await db().emergencyContact.findUnique({ where: { patientId } });
  return { contact: toContact(row), canMail: canSendMail() };
}

function store(actor: Actor, patientId: string, details: Details): Promise<Contact | null> {
  return transaction(async (tx) => {
    const sequence = await beginChange(tx, patientId);
    const where = { patientId };
    const before = toContact(await tx.emergencyContact.findUnique({ where }));
    const { locale } = await tx.account.findUniqueOrThrow({ where: { id: actor.accountId } });
    const update = { ...details, locale, sequence };
    const create = { ...update, patientId };
    const after = toContact(await tx.emergencyContact.upsert({ where, create, update }));
    const label = (after ?? before)?.name;
    if (label) {
      const verb = !after ? "removed" : before ? "changed" : "added";
      const about = { patientId, subject: "emergencyContact", subjectId: patientId } as const;
      await recordChange(tx, actor, { ...about, verb, label, before, after });
    }
    await reviewPatients(tx, [patientId], Date.now());
    return after;
  });
}

export async function setContact(
  actor: Actor,
  patientId: string,
  { name, relation, phone, email }: NewContact,
): Promise<ContactAnswer> {
  await authorize(actor, "alerts:configure", patientId);
  const details = { name, relation: relation || null, phone: toPhone(phone), email: email ?? null };
  return { contact: await store(actor, patientId, details), canMail: canSendMail() };
}

export async function removeContact(actor: Actor, patientId: string): Promise<void> {
  await authorize(actor, "alerts:configure", patientId);
  await store(actor, patientId, NOBODY);
}

/** A list of one at most, so that the number can be called with no internet. */
export const emergencyContacts: Collection<Contact> = {
  schema: contactSchema,
  permission: "alerts:read",
  async read(tx, since) {
    const rows = await tx.emergencyContact.findMany(since);
    return rows.map((row) => ({ id: row.patientId, sequence: row.sequence, item: toContact(row) }));
  },
};

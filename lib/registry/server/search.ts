import type { Actor } from "@/lib/platform/access/actor";
import { authorizeAccount } from "@/lib/platform/access/authorize";
import { audit } from "@/lib/platform/audit/audit";
import { db, Prisma } from "@/lib/platform/db/db";
import { compactCard } from "../cards";
import type { DeskPatient, Found, Search } from "../schema";
import { readTerms, type Terms } from "../terms";
import { IS_CLINICS, PATIENTS, readDeskPatients } from "./rows";

const MOST_WORDS = 8;
const MOST_DOUBTED = 100;

function hasCard(number: string): Prisma.Sql {
  return Prisma.sql`p.id IN (SELECT "patientId" FROM "HealthCard" WHERE number = ${number})`;
}

function conditionsOf({ name, birthDate, card, phone }: Terms): Prisma.Sql[] {
  const words = name.split(/[\s\p{Pd}.]+/u).filter(Boolean);
  // `fold_name` leaves no % or _ in a word, and puts a space before each word of a name.
  const conditions = words.slice(0, MOST_WORDS).map(
    (word) => Prisma.sql`
      fold_name(${word}) <> ' ' AND fold_name(p.name) LIKE '%' || fold_name(${word}) || '%'`,
  );
  if (birthDate) conditions.push(Prisma.sql`p."birthDate" = ${birthDate}::date`);
  if (card) {
    // The last line finds a local number by the same one with its country code.
    conditions.push(Prisma.sql`(
      ${hasCard(card)}
      OR strpos(c."phoneDigits", ${phone}::text) > 0
      OR right(${phone}::text, length(c."phoneDigits")) = c."phoneDigits")`);
  }
  return conditions;
}

function fitting(text: string): Prisma.Sql {
  const terms = readTerms(text);
  const all = Prisma.join([Prisma.sql`true`, ...conditionsOf(terms)], " AND ");
  // Letters beside digits may also be one card's number, as "QQ 123456 C".
  return terms.name && terms.card ? Prisma.sql`(${all} OR ${hasCard(compactCard(text))})` : all;
}

/** Finds the clinic's patients. That a search was made is audited, and never what for. */
export async function searchPatients(actor: Actor, search: Search): Promise<Found> {
  const { text, offset, limit } = search;
  await authorizeAccount(actor, "registry:search");
  await audit(db(), actor, { action: "registry:search" });
  const rows = await db().$queryRaw<{ id: string }[]>`
    SELECT p.id FROM ${PATIENTS}
    WHERE ${IS_CLINICS} AND ${fitting(text)}
    ORDER BY fold_name(p.name), p.id OFFSET ${offset} LIMIT ${limit + 1}`;
  const ids = rows.slice(0, limit).map(({ id }) => id);
  return { items: await readDeskPatients(db(), ids), more: rows.length > limit };
}

/** Those who told a kiosk that their details are wrong, the latest first. */
export async function listDoubted(actor: Actor): Promise<{ items: DeskPatient[] }> {
  await authorizeAccount(actor, "registry:search");
  const rows = await db().patientContact.findMany({
    where: { doubtedAt: { not: null } },
    orderBy: { doubtedAt: "desc" },
    select: { patientId: true },
    take: MOST_DOUBTED,
  });
  const ids = rows.map(({ patientId }) => patientId);
  return { items: await readDeskPatients(db(), ids) };
}

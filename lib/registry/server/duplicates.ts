import type { Tx } from "@/lib/platform/db/db";
import { compactCard } from "../cards";
import type { Duplicate, Registration } from "../schema";
import { phoneDigits } from "../terms";
import { type Likeness, LIKENESSES } from "../vocabulary";
import { IS_CLINICS, PATIENTS, readDeskPatients } from "./rows";

const MOST = 5;
/** Enough of a number's end to tell it from others, with or without its country and area. */
const PHONE_END = 8;
/** Of trigrams. A slip of the pen or a left-out middle name passes, and a shared surname does not. */
const ALIKE = 0.55;

type Row = { id: string } & Record<Likeness, boolean | null>;

/**
 * Those with the same card; a like name and the same birth date, phone or email; the same birth
 * date and phone, as after a change of name; or the very name, and a birth date that is missing or
 * off in one part.
 */
export async function findDuplicates(tx: Tx, person: Registration): Promise<Duplicate[]> {
  const { name, birthDate, email } = person;
  const phone = person.phone && phoneDigits(person.phone).slice(-PHONE_END);
  const cards = person.cards.map(({ number }) => compactCard(number));
  const [year, month, day] = birthDate.split("-");
  const nearDate = `^(....-${month}-${day}|${year}-(..-${day}|${month}-..|${day}-${month}))$`;
  const rows = await tx.$queryRaw<Row[]>`
    WITH near AS MATERIALIZED (
      SELECT p.id, fold_name(p.name) AS folded, p."birthDate" AS born,
        p.id IN (SELECT "patientId" FROM "HealthCard" WHERE number = ANY(${cards}::text[])) AS card,
        p."birthDate" = ${birthDate}::date AS "birthDate",
        right(c."phoneDigits", ${PHONE_END}) = ${phone} AS phone, c.email = ${email} AS email
      FROM ${PATIENTS}
      WHERE ${IS_CLINICS} AND p.id IN (
        SELECT id FROM "Patient"
        WHERE "birthDate" = ${birthDate}::date OR fold_name(name) LIKE fold_name(${name})
        UNION SELECT "patientId" FROM "HealthCard" WHERE number = ANY(${cards}::text[])
        UNION SELECT "patientId" FROM "PatientContact"
        WHERE right("phoneDigits", ${PHONE_END}) = ${phone} OR email = ${email})
    )
    SELECT id, card, name, "birthDate", phone, email
    FROM near, LATERAL (SELECT similarity(folded, fold_name(${name})) >= ${ALIKE}::real
      OR string_to_array(folded, ' ') @> string_to_array(fold_name(${name}), ' ')
      OR string_to_array(folded, ' ') <@ string_to_array(fold_name(${name}), ' ') AS name) alike
    WHERE card OR (name AND ("birthDate" OR phone OR email)) OR ("birthDate" AND phone)
      OR (folded = fold_name(${name}) AND (born IS NULL OR to_char(born, 'YYYY-MM-DD') ~ ${nearDate}))
    ORDER BY card DESC, "birthDate" DESC NULLS LAST, id LIMIT ${MOST}`;
  const ids = rows.map(({ id }) => id);
  return (await readDeskPatients(tx, ids)).map((patient) => {
    const row = rows.find(({ id }) => id === patient.id);
    return { ...patient, shares: LIKENESSES.filter((likeness) => row?.[likeness]) };
  });
}

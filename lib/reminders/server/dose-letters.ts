import { config } from "@/lib/platform/config/config";
import { unseal, unsealOptional } from "@/lib/platform/crypto/seal";
import { db } from "@/lib/platform/db/db";
import { toIso } from "@/lib/platform/time/zone";
import { doseMessage, type RingingDose } from "../dose-message";
import { wordsFor } from "../words";
import type { Claim } from "./claim";
import type { Compose } from "./letter";
import { RUNG_ACCOUNTS } from "./rung-accounts";

interface Row {
  id: string;
  opensAt: number;
  closesAt: number;
  lastRingAt: number | null;
  wallTime: string;
  quantity: number;
  snoozesLeft: number;
  /** Read only for a person who has turned names on. */
  medicine: { sealedName: string; sealedStrength: string | null; unit: string } | null;
}

interface Group {
  deliveryId: string;
  patientId: string;
  dueAt: number;
  vibrate: boolean;
  /** Their name, where this goes to a guardian. */
  dependant: string | null;
  /** The unanswered doses. */
  rows: Row[] | null;
}

async function readGroups(claims: Claim[]): Promise<Group[]> {
  const wanted = claims.map(({ id, accountId, patientId, dueAt }) => {
    return { id, accountId, patientId, dueAt: dueAt === null ? null : toIso(dueAt) };
  });
  const [found] = await db().$queryRaw<{ groups: string | null }[]>`
    SELECT json_agg(g)::text AS groups FROM (
      SELECT d.id AS "deliveryId", d."patientId", epoch_ms(d."dueAt") AS "dueAt", p.vibrate,
        CASE WHEN p."accountId" IS NULL THEN p.name END AS dependant, (
        SELECT json_agg(dose ORDER BY dose.id) FROM (
          SELECT r.key AS id, r."wallTime", r.quantity, r."snoozesLeft",
            epoch_ms(r."opensAt") AS "opensAt", epoch_ms(r."closesAt") AS "closesAt",
            epoch_ms(r."lastRingAt") AS "lastRingAt",
            (SELECT to_json(m) FROM (
              SELECT "sealedName", "sealedStrength", unit FROM "Medication"
              WHERE p."namesInNotifications" AND id = r."medicationId") m) AS medicine
          FROM "Reminder" r
          WHERE r."patientId" = d."patientId" AND r.kind = 'dose' AND r."dueAt" = d."dueAt"
            AND cardinality(r.rings) > 0
        ) dose
      ) AS rows
      FROM json_to_recordset(${JSON.stringify(wanted)}::json)
        AS d (id uuid, "accountId" uuid, "patientId" uuid, "dueAt" timestamptz)
      JOIN "Patient" p ON p.id = d."patientId" AND d."accountId" = ANY(${RUNG_ACCOUNTS})
      WHERE p.id = ANY(${claims.flatMap((claim) => claim.patientId ?? [])}::uuid[])
    ) g`;
  return JSON.parse(found?.groups ?? "[]") as Group[];
}

function toRingingDose({ id, closesAt, snoozesLeft, quantity, medicine }: Row): RingingDose {
  if (!medicine) return { id, closesAt, snoozesLeft };
  const name = unseal(medicine.sealedName);
  const strength = unsealOptional(medicine.sealedStrength);
  return { id, closesAt, snoozesLeft, medicine: { name, strength, unit: medicine.unit, quantity } };
}

/**
 * The check just before sending. A notification replaces the last one of its due time, so it
 * stands for every dose of that time which is open and not snoozed, whichever of them is ringing.
 */
export async function composeDoses(claims: Claim[]): Promise<Compose> {
  const found = await readGroups(claims);
  const groups = new Map(found.map((group) => [group.deliveryId, group]));
  const { appUrl } = config;

  return ({ id: deliveryId, accountId, ringAt, locale }, now) => {
    const group = groups.get(deliveryId);
    const rows = group?.rows?.filter((row) => row.opensAt <= now) ?? [];
    const isOvertaken = rows.some((row) => (row.lastRingAt ?? 0) > ringAt);
    if (!group || rows.length === 0 || isOvertaken) return "cancelled";
    const open = rows.filter((row) => row.closesAt > now);
    if (!open[0]) return "expired";

    const { patientId, dueAt, vibrate, dependant } = group;
    const { wallTime } = open[0];
    const ring = { deliveryId, accountId, patientId, dueAt, wallTime, ringAt, vibrate, dependant };
    return {
      message: doseMessage(ring, open.map(toRingingDose), wordsFor(locale), appUrl),
      expiresAt: Math.max(...open.map((row) => row.closesAt)),
    };
  };
}

import { v7 as newId } from "uuid";
import { createPatient } from "@/lib/patients/service";
import type { Actor } from "@/lib/platform/access/actor";
import { authorizeAccount } from "@/lib/platform/access/authorize";
import { audit } from "@/lib/platform/audit/audit";
import { toDateColumn } from "@/lib/platform/db/dates";
import { transaction } from "@/lib/platform/db/db";
import { idInUse, Problem } from "@/lib/platform/http/problem";
import { Made } from "@/lib/platform/http/respond";
import type { DeskPatient, Registration } from "../schema";
import { refuseFaults, storeContact } from "./details";
import { findDuplicates } from "./duplicates";
import { readDeskPatient } from "./rows";

/** Opens a record with no account and no guardian, unless the person seems to have one already. */
export async function registerPatient(
  actor: Actor,
  person: Registration,
): Promise<Made<DeskPatient>> {
  await authorizeAccount(actor, "registry:add");
  refuseFaults(person);
  const { id = newId(), name, birthDate, timeZone } = person;
  return transaction(async (tx) => {
    // Two desks that register one person at once must see each other's record.
    await tx.$executeRaw`SELECT pg_advisory_xact_lock(hashtextextended('registry', 0))`;
    const stored = await tx.patient.findUnique({ where: { id }, select: { contact: true } });
    if (stored && !stored.contact?.registeredAt) throw idInUse();
    if (stored) return new Made(await readDeskPatient(tx, id), false);

    const duplicates = person.isSomeoneNew ? [] : await findDuplicates(tx, person);
    if (duplicates.length > 0) {
      const detail = "This person may be registered already. If not, send isSomeoneNew.";
      throw new Problem(409, "likelyDuplicate", detail, { duplicates });
    }
    const born = toDateColumn(birthDate);
    await createPatient(tx, { id, accountId: null, name, birthDate: born, timeZone });
    await storeContact(tx, id, person, new Date());
    await audit(tx, actor, { action: "registry:add", patientId: id });
    return new Made(await readDeskPatient(tx, id));
  });
}

import { v7 as newId } from "uuid";
import type { LinkRole } from "@/lib/platform/access/policy";
import { beginChange } from "@/lib/platform/db/changes";
import { transaction } from "@/lib/platform/db/db";
import { type AccountOptions, newAccount } from "./accounts";

/** Makes an account a patient's carer, with no invitation. The first one is primary. */
export function link(patientId: string, accountId: string, role: LinkRole = "family") {
  return transaction(async (tx) => {
    const sequence = await beginChange(tx, patientId);
    const isPrimary = (await tx.careLink.count({ where: { patientId, isPrimary: true } })) === 0;
    const consent = { state: "active", answeredAt: new Date(), acceptedAt: new Date() } as const;
    const data = { id: newId(), patientId, accountId, role, isPrimary, sequence, ...consent };
    return (await tx.careLink.create({ data })).id;
  });
}

/** A new account that looks after a patient. */
export async function newCarer(
  { patientId }: { patientId: string },
  role: LinkRole = "family",
  options: AccountOptions = {},
) {
  const account = await newAccount({ name: "Test Carer", ...options });
  return { ...account, linkId: await link(patientId, account.id, role) };
}

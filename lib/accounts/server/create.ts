import { createPatient } from "@/lib/patients/service";
import type { Role } from "@/lib/platform/access/actor";
import { audit } from "@/lib/platform/audit/audit";
import { transaction, type Tx } from "@/lib/platform/db/db";
import { parse } from "@/lib/platform/http/parse";
import { Problem } from "@/lib/platform/http/problem";
import type { Me } from "../me";
import { type NewAccount, newAccountSchema } from "../schema";
import { readMe } from "./me";
import { hashNewPassword } from "./passwords";

interface AccountRow {
  email: string;
  name: string;
  roles: Role[];
  timeZone: string;
  locale: string;
  passwordHash: string | null;
  termsAcceptedAt?: Date;
}

/** Adds an account, with a record if it is a patient's, and returns its id. */
export async function insertAccount(tx: Tx, { timeZone, ...row }: AccountRow): Promise<string> {
  const [made] = await tx.account.createManyAndReturn({
    data: [row],
    skipDuplicates: true,
    select: { id: true },
  });
  if (!made) throw new Problem(409, "emailTaken", `${row.email} already has an account.`);
  if (row.roles.includes("patient")) {
    await createPatient(tx, { accountId: made.id, name: row.name, timeZone });
  }
  await audit(tx, null, { action: "account:create", subjectId: made.id });
  return made.id;
}

/** For commands and the demo. Whoever can run those holds the database, so it takes no actor. */
export async function createAccount(input: NewAccount): Promise<Me> {
  const { password, ...person } = parse(newAccountSchema, input);
  const passwordHash =
    password === undefined ? null : await hashNewPassword(password, person.email);
  return transaction(async (tx) =>
    readMe(tx, await insertAccount(tx, { ...person, passwordHash })),
  );
}

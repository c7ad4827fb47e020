import type { Actor } from "@/lib/platform/access/actor";
import { authorizeAccount } from "@/lib/platform/access/authorize";
import { audit } from "@/lib/platform/audit/audit";
import { transaction, type Tx } from "@/lib/platform/db/db";
import { invalid, notFound, Problem } from "@/lib/platform/http/problem";
import type { Setup } from "../schema";
import { lockSetup } from "./setup";

interface Named {
  id: string;
  name: string;
  isArchived: boolean;
}

/** An admin's change to one thing of the set-up: authorized, in its turn, and audited. */
export async function changeSetup<T>(
  actor: Actor,
  subjectId: string | undefined,
  work: (tx: Tx, setup: Setup) => Promise<T>,
): Promise<T> {
  await authorizeAccount(actor, "clinic:setUp");
  return transaction(async (tx) => {
    const result = await work(tx, await lockSetup(tx));
    await audit(tx, actor, { action: "clinic:setUp", subjectId });
    return result;
  });
}

export function stored<T>(all: ReadonlyMap<string, T>, id: string, kind: string): T {
  const found = all.get(id);
  if (!found) throw notFound(kind);
  return found;
}

export function requireSpecialty({ specialties }: Setup, id: string | null | undefined): void {
  if (id && !specialties.has(id)) throw invalid("specialtyId: There is no such specialty.");
}

/** Two of one name could not be told apart in a list. An archived one gives its name up. */
export function requireOwnName(own: Named, others: Iterable<Named>): void {
  const name = own.name.toLowerCase();
  const isTwin = (other: Named): boolean =>
    other.id !== own.id && !other.isArchived && other.name.toLowerCase() === name;
  if (!own.isArchived && [...others].some(isTwin)) {
    throw new Problem(409, "nameTaken", "Another one has that name already.");
  }
}

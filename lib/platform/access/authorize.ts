import { audit } from "@/lib/platform/audit/audit";
import { db } from "@/lib/platform/db/db";
import { notFound, Problem } from "@/lib/platform/http/problem";
import type { Actor } from "./actor";
import {
  ACCOUNT_POLICY,
  type AccountAction,
  PATIENT_POLICY,
  type PatientAction,
  type Relation,
} from "./policy";

function forbidden(action: string): Problem {
  return new Problem(403, "forbidden", `This account lacks the permission ${action}.`);
}

function relationTo(actor: Actor, patientId: string): Relation | null {
  return actor.patientId === patientId ? "self" : null;
}

/** Throws unless the policy allows it. Audits all but people's own use of their own record. */
export async function authorize(
  actor: Actor,
  action: PatientAction,
  patientId: string,
): Promise<void> {
  const relation = relationTo(actor, patientId);
  const relations: readonly Relation[] = PATIENT_POLICY[action];
  const allowed = relation !== null && relations.includes(relation);
  if (relation !== "self" || actor.via === "command") {
    await audit(db(), actor, { action, allowed, patientId });
  }
  if (!allowed) throw relation ? forbidden(action) : notFound("patient");
}

/** Throws unless one of the actor's roles allows it, and audits a refusal. */
export async function authorizeAccount(actor: Actor, action: AccountAction): Promise<void> {
  const holders: readonly string[] = ACCOUNT_POLICY[action];
  const allowed = holders.includes("anyone") || actor.roles.some((role) => holders.includes(role));
  if (allowed) return;
  await audit(db(), actor, { action, allowed });
  throw forbidden(action);
}

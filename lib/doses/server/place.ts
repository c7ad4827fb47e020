import { asNeededRuleAt, checkAsNeeded, type LimitBreach, reachOf } from "@/lib/dosing/as-needed";
import { parseDoseId } from "@/lib/dosing/dose-id";
import { daysToSearch, findDose } from "@/lib/dosing/find";
import type { DateRange, Regimen } from "@/lib/dosing/regimen";
import type { DoseEvent, RuleOf } from "@/lib/dosing/schema";
import { loadRegimens } from "@/lib/dosing/server/regimens";
import { toDoseEvent } from "@/lib/dosing/server/rows";
import { MAX_SNOOZES } from "@/lib/dosing/vocabulary";
import { zoneAt } from "@/lib/dosing/zones";
import type { Tx } from "@/lib/platform/db/db";
import { invalid, notFound, Problem } from "@/lib/platform/http/problem";
import { formatInstant, toIso } from "@/lib/platform/time/zone";
import type { NewDoseEvent } from "../schema";

/** Where a new event belongs, and what is unusual about it. */
export type Placement = Pick<
  DoseEvent,
  "medicationId" | "doseId" | "dueAt" | "quantity" | "overLimit" | "offSchedule"
>;

type Input = NewDoseEvent & { at: string };

async function requireRegimen(
  tx: Tx,
  patientId: string,
  medicationId: string,
  range: DateRange,
): Promise<Regimen> {
  const search = { patientIds: [patientId], medicationIds: [medicationId], range };
  const [regimen] = await loadRegimens(tx, search);
  if (!regimen) throw notFound("medicine");
  return regimen;
}

export async function placeScheduled(
  tx: Tx,
  patientId: string,
  doseId: string,
  input: Input,
): Promise<Placement> {
  const near = Date.parse(input.dueAt ?? input.at);
  const medicationId = parseDoseId(doseId)?.medicationId;
  const [range] = daysToSearch(doseId, toIso(near).slice(0, 10));
  if (!medicationId || !range) throw notFound("dose");
  if ((input.medicationId ?? medicationId) !== medicationId) {
    throw invalid("medicationId: Is not the medicine of that dose");
  }

  const dose = findDose(await requireRegimen(tx, patientId, medicationId, range), doseId, near);
  // A device can hold a schedule that the server never took. What it says was swallowed still was.
  if (!dose && !input.dueAt) throw notFound("dose");
  if (input.action === "snoozed" && dose?.snoozesLeft === 0 && !input.replaces) {
    throw new Problem(409, "snoozeLimit", `A dose can be snoozed ${MAX_SNOOZES} times at most.`);
  }
  return {
    medicationId,
    doseId,
    dueAt: toIso(dose?.dueAt ?? near),
    quantity: input.action === "taken" ? (input.quantity ?? dose?.quantity ?? null) : null,
    overLimit: false,
    offSchedule: dose?.offSchedule ?? true,
  };
}

function limitProblem({ limit, nextAllowedAt }: LimitBreach, zone: string): Problem {
  const next = nextAllowedAt === null ? null : formatInstant(nextAllowedAt, zone);
  const cause = limit === "gap" ? "is too close to another" : "passes the maximum for 24 hours";
  const when = next ? ` The next is allowed at ${next}.` : "";
  const detail = `This dose ${cause}.${when} If it was taken anyway, send overLimit: true.`;
  return new Problem(409, "overLimit", detail, { limit, nextAllowedAt: next });
}

/** The rule of a medicine that is paused or stopped still says what one dose is. */
function formerRule({ versions }: Regimen): RuleOf<"asNeeded"> | undefined {
  const phases = versions.flatMap(({ schedule }) => schedule?.phases ?? []);
  return phases.flatMap(({ rules }) => rules).findLast((rule) => rule.kind === "asNeeded");
}

export async function placeAsNeeded(
  tx: Tx,
  patientId: string,
  medicationId: string,
  input: Input,
): Promise<Placement> {
  const at = Date.parse(input.at);
  const date = toIso(at).slice(0, 10);
  const regimen = await requireRegimen(tx, patientId, medicationId, { from: date, to: date });
  const place = { medicationId, doseId: null, dueAt: null, overLimit: false, offSchedule: false };
  if (input.action === "undone" && input.replaces) return { ...place, quantity: null };
  if (input.action !== "taken") {
    throw invalid("action: An as-needed dose is taken, or undone with replaces");
  }

  const current = asNeededRuleAt(regimen, at);
  const rule = current ?? formerRule(regimen);
  if (!rule && input.overLimit && input.quantity) {
    return { ...place, quantity: input.quantity, offSchedule: true };
  }
  if (!rule) throw invalid("doseId: Is needed, since this medicine is not taken as needed");

  const quantity = input.quantity ?? rule.quantity;
  const since = { gt: new Date(at - reachOf(rule)) };
  const others = await tx.doseEvent.findMany({
    where: { medicationId, dueAt: null, action: "taken", at: since, replacedBy: { none: {} } },
  });
  const breach = checkAsNeeded(rule, others.map(toDoseEvent), { at, quantity }, input.replaces);
  if (breach && !input.overLimit) throw limitProblem(breach, zoneAt(regimen.clock.zones, at));
  return { ...place, quantity, overLimit: breach !== null, offSchedule: !current };
}

import { WEEKDAYS } from "@/lib/dosing/vocabulary";
import type { Actor } from "@/lib/platform/access/actor";
import { authorize } from "@/lib/platform/access/authorize";
import { beginChange, isReplay } from "@/lib/platform/db/changes";
import { transaction } from "@/lib/platform/db/db";
import { Problem } from "@/lib/platform/http/problem";
import { blankPlan } from "../plan";
import type { NewPlan, Plan } from "../schema";
import { refuseImpossiblePlan } from "./checks";
import { notePlan } from "./history";
import { planMeasuring } from "./remind";
import { findPlan, toPlan } from "./rows";

/** Sets one type's whole plan. A new range raises no alert about earlier readings. */
export async function setPlan(actor: Actor, patientId: string, input: NewPlan): Promise<Plan> {
  await authorize(actor, "measurements:plan", patientId);
  refuseImpossiblePlan(input);
  const { mutationId, baseVersion, type, times, weekdays, ...rest } = input;
  return transaction(async (tx) => {
    const sequence = await beginChange(tx, patientId);
    const before = (await findPlan(tx, patientId, type)) ?? blankPlan(patientId, type);
    if (await isReplay(tx, patientId, mutationId)) return before;
    if (baseVersion !== undefined && baseVersion !== before.version) {
      throw new Problem(409, "stale", "Someone else has changed this plan since.");
    }
    const columns = {
      ...{ ...rest, sequence, version: before.version + 1 },
      times: [...new Set(times)].sort(),
      weekdays: WEEKDAYS.filter((day) => weekdays.includes(day)),
    };
    const row = await tx.measurementPlan.upsert({
      where: { patientId_type: { patientId, type } },
      create: { patientId, type, ...columns },
      update: columns,
    });
    await planMeasuring(tx, patientId, Date.now());
    const after = toPlan(row);
    await notePlan(tx, actor, patientId, before, after);
    return after;
  });
}

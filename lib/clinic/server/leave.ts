import { v7 as newId } from "uuid";
import type { Actor } from "@/lib/platform/access/actor";
import { authorizeAccount } from "@/lib/platform/access/authorize";
import { audit } from "@/lib/platform/audit/audit";
import { db, transaction } from "@/lib/platform/db/db";
import { idInUse, invalid, notFound } from "@/lib/platform/http/problem";
import { Made } from "@/lib/platform/http/respond";
import type { Leave, NewLeave } from "../schema";
import { MAX_LEAVES } from "../vocabulary";
import { authorizeRoster, savePractitioner } from "./practitioners";
import { lockSetup } from "./setup";

/** Visits that lie in it stay booked until someone moves them. */
export async function addLeave(
  actor: Actor,
  practitionerId: string,
  { id = newId(), ...times }: NewLeave,
): Promise<Made<Leave>> {
  await authorizeRoster(actor, practitionerId);
  const [start, end] = [new Date(times.start), new Date(times.end)];
  if (end <= start) throw invalid("end: Must be later than start");
  return transaction(async (tx) => {
    const leaves = (await lockSetup(tx)).rosters.get(practitionerId)?.leaves ?? [];
    const replay = leaves.find((leave) => leave.id === id);
    if (replay) return new Made(replay, false);
    if (leaves.length >= MAX_LEAVES) throw invalid(`A roster holds ${MAX_LEAVES} leaves at most.`);
    await savePractitioner(tx, practitionerId, {});
    const data = [{ id, practitionerId, start, end }];
    if ((await tx.leave.createMany({ data, skipDuplicates: true })).count === 0) throw idInUse();
    await audit(tx, actor, { action: "roster:edit", subjectId: practitionerId });
    return new Made({ id, start: start.toISOString(), end: end.toISOString() });
  });
}

export async function removeLeave(actor: Actor, id: string): Promise<void> {
  await authorizeAccount(actor, "roster:edit");
  const leave = await db().leave.findUnique({ where: { id } });
  if (!leave) throw notFound("leave");
  const { practitionerId } = leave;
  await authorizeRoster(actor, practitionerId);
  await transaction(async (tx) => {
    await lockSetup(tx);
    await tx.leave.deleteMany({ where: { id, practitionerId } });
    await audit(tx, actor, { action: "roster:edit", subjectId: practitionerId });
  });
}

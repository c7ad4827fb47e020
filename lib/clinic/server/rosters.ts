import type { Actor } from "@/lib/platform/access/actor";
import { authorizeAccount } from "@/lib/platform/access/authorize";
import { audit } from "@/lib/platform/audit/audit";
import { toDateColumn } from "@/lib/platform/db/dates";
import { db, transaction, type Tx } from "@/lib/platform/db/db";
import { invalid, notFound } from "@/lib/platform/http/problem";
import { rosterFault } from "../roster-faults";
import type { NewRoster, Roster } from "../schema";
import { authorizeRoster, savePractitioner } from "./practitioners";
import { lockSetup, readSetup } from "./setup";

async function replaceHours(tx: Tx, practitionerId: string, roster: NewRoster): Promise<void> {
  const { weekly, breaks, exceptions } = roster;
  await tx.shift.deleteMany({ where: { practitionerId, ...(!exceptions && { date: null }) } });
  const rows = [
    ...weekly,
    ...breaks.map((hours) => ({ ...hours, isBreak: true })),
    ...(exceptions ?? []).map((hours) => ({ ...hours, date: toDateColumn(hours.date) })),
  ];
  await tx.shift.createMany({ data: rows.map((row) => ({ ...row, practitionerId })) });
}

/** Replaces a roster. Visits that it no longer covers stay booked until someone moves them. */
export async function putRoster(actor: Actor, id: string, roster: NewRoster): Promise<Roster> {
  await authorizeRoster(actor, id);
  return transaction(async (tx) => {
    const fault = rosterFault(await lockSetup(tx), roster);
    if (fault) throw invalid(fault);
    await savePractitioner(tx, id, { timeZone: roster.timeZone });
    await replaceHours(tx, id, roster);
    await tx.practitionerService.deleteMany({ where: { practitionerId: id } });
    const data = roster.serviceIds.map((serviceId) => ({ practitionerId: id, serviceId }));
    await tx.practitionerService.createMany({ data, skipDuplicates: true });
    await audit(tx, actor, { action: "roster:edit", subjectId: id });
    return (await readSetup(tx)).rosters.get(id)!;
  });
}

export async function getRoster(actor: Actor, id: string): Promise<Roster> {
  await authorizeAccount(actor, "diary:read");
  const roster = (await readSetup(db())).rosters.get(id);
  if (!roster) throw notFound("roster");
  return roster;
}

/** For someone who no longer sees patients here. Their profile stays, since past visits name it. */
export async function clearRoster(tx: Tx, practitionerId: string): Promise<void> {
  await tx.shift.deleteMany({ where: { practitionerId } });
  await tx.practitionerService.deleteMany({ where: { practitionerId } });
}

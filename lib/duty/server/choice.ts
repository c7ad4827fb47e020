import type { Actor } from "@/lib/platform/access/actor";
import { authorizeAccount } from "@/lib/platform/access/authorize";
import { db } from "@/lib/platform/db/db";
import type { DutyChoice } from "../schema";
import { DEFAULT_DUTY_MINUTES } from "../vocabulary";

export async function getDutyChoice(actor: Actor): Promise<DutyChoice> {
  await authorizeAccount(actor, "duty:choose");
  const where = { accountId: actor.accountId };
  const stored = await db().dutyChoice.findUnique({ where, omit: { accountId: true } });
  return stored ?? { minutesBefore: DEFAULT_DUTY_MINUTES };
}

export async function setDutyChoice(actor: Actor, update: DutyChoice): Promise<DutyChoice> {
  await authorizeAccount(actor, "duty:choose");
  const where = { accountId: actor.accountId };
  await db().dutyChoice.upsert({ where, create: { ...where, ...update }, update });
  return update;
}

import { readSetup } from "@/lib/clinic/server/setup";
import type { Actor } from "@/lib/platform/access/actor";
import { authorizeAccount } from "@/lib/platform/access/authorize";
import { audit } from "@/lib/platform/audit/audit";
import { db, transaction } from "@/lib/platform/db/db";
import type { Page } from "@/lib/platform/http/page";
import { notFound } from "@/lib/platform/http/problem";
import { announce } from "@/lib/platform/live/announce";
import { HOUR, MINUTE, toIso } from "@/lib/platform/time/zone";
import type { StatedDelay } from "../schema";
import { DELAY_HOURS } from "../vocabulary";
import { tellDelays } from "./tell";

export async function listStatedDelays(
  actor: Actor,
  now: number = Date.now(),
): Promise<Page<StatedDelay>> {
  await authorizeAccount(actor, "diary:read");
  const where = { until: { gt: new Date(now) }, minutes: { gt: 0 } };
  const rows = await db().statedDelay.findMany({ where });
  return { items: rows.map((row) => ({ ...row, until: row.until.toISOString() })), next: null };
}

/** For a delay that the diary cannot know of, such as a doctor who is held up on the way. */
export async function stateDelay(
  actor: Actor,
  practitionerId: string,
  minutes: number,
  now: number = Date.now(),
): Promise<StatedDelay> {
  await authorizeAccount(actor, "diary:keep");
  const until = toIso(now + Math.max(DELAY_HOURS * HOUR, minutes * MINUTE));
  await transaction(async (tx) => {
    if (!(await readSetup(tx)).practitioners.has(practitionerId)) throw notFound("practitioner");
    const update = { minutes, until };
    const create = { practitionerId, ...update };
    await tx.statedDelay.upsert({ where: { practitionerId }, create, update });
    await audit(tx, actor, { action: "diary:keep", subjectId: practitionerId });
    announce(tx, "diary");
  });
  await tellDelays(now, practitionerId);
  return { practitionerId, minutes, until };
}

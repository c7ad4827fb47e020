import { z } from "zod";
import { markSubjectRead } from "@/lib/notifications/server/inbox";
import type { Actor } from "@/lib/platform/access/actor";
import { authorize } from "@/lib/platform/access/authorize";
import { beginChange } from "@/lib/platform/db/changes";
import { db, transaction } from "@/lib/platform/db/db";
import { type Page, type PageQuery, parseCursor, toPage } from "@/lib/platform/http/page";
import type { Alert } from "../schema";
import { change, type Desk, end, say } from "./desk";
import { closeDesks, openDesks } from "./desks";
import { askAgain } from "./hand-on";
import { type AlertRow, readAlert, toAlert, WITH_CLAIMER } from "./rows";

/** Newest first. */
export async function listAlerts(
  actor: Actor,
  patientId: string,
  query: PageQuery,
): Promise<Page<Alert>> {
  await authorize(actor, "alerts:read", patientId);
  const rows = await db().alert.findMany({
    where: { patientId, id: { lt: parseCursor(z.uuid(), query.cursor) } },
    include: WITH_CLAIMER,
    orderBy: { id: "desc" },
    take: query.limit + 1,
  });
  return toPage(rows.map(toAlert), query.limit, (last) => last.id);
}

/** An answer that comes too late changes nothing, and gets the alert as it stands. */
async function answer(
  actor: Actor,
  patientId: string,
  id: string,
  act: (desk: Desk, alert: AlertRow) => void,
): Promise<Alert> {
  await authorize(actor, "alerts:answer", patientId);
  return transaction(async (tx) => {
    await beginChange(tx, patientId, 0);
    const now = Date.now();
    const [desk] = await openDesks(tx, [patientId], now);
    const alert = desk?.alerts.find((one) => one.id === id && one.state === "open");
    if (desk && alert) {
      act(desk, alert);
      await closeDesks(tx, [desk], now);
    }
    await markSubjectRead(tx, actor.accountId, id);
    return readAlert(tx, patientId, id);
  });
}

/** "I'm on it". The first to say so has it, and no further carer is asked. */
export function claimAlert(actor: Actor, patientId: string, id: string): Promise<Alert> {
  const { accountId } = actor;
  return answer(actor, patientId, id, (desk, alert) => {
    if (alert.claimedById) return;
    const toldIds = [...new Set([...alert.toldIds, accountId])];
    change(desk, alert, { claimedById: accountId, handOnAt: null, toldIds });
    say(desk, alert, "alertClaimed", { personId: accountId, except: accountId });
  });
}

export function releaseAlert(actor: Actor, patientId: string, id: string): Promise<Alert> {
  return answer(actor, patientId, id, (desk, alert) => {
    if (alert.claimedById === actor.accountId) askAgain(desk, alert);
  });
}

/** The carer has dealt with it. What is recorded of its doses stays as it is. */
export function closeAlert(actor: Actor, patientId: string, id: string): Promise<Alert> {
  const { accountId } = actor;
  return answer(actor, patientId, id, (desk, alert) => {
    end(desk, alert, { state: "closed", claimedById: accountId });
    say(desk, alert, "alertClosed", { personId: accountId, except: accountId });
  });
}

import type { Actor } from "@/lib/platform/access/actor";
import { authorize } from "@/lib/platform/access/authorize";
import { db } from "@/lib/platform/db/db";
import { canSendMail } from "@/lib/platform/mail/mail";
import type { Ways } from "../schema";

/** So that a circle learns before an alert, and not after it, that it would reach nobody. */
export async function getWays(actor: Actor, patientId: string): Promise<Ways> {
  await authorize(actor, "alerts:read", patientId);
  const links = await db().careLink.findMany({
    where: { patientId, state: "active" },
    select: { accountId: true },
  });
  const accountIds = [actor.accountId, ...links.map((link) => link.accountId)];
  const subscribed = await db().pushSubscription.groupBy({
    by: ["accountId"],
    where: { accountId: { in: accountIds } },
  });
  return { canMail: canSendMail(), pushIds: subscribed.map(({ accountId }) => accountId) };
}

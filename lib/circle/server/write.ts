import { forgetNotices } from "@/lib/notifications/server/notify";
import type { Actor } from "@/lib/platform/access/actor";
import { beginChange } from "@/lib/platform/db/changes";
import type { Prisma, Tx } from "@/lib/platform/db/db";
import { planDoseReminders } from "@/lib/reminders/server/plan";
import type { Link } from "../schema";
import { announce } from "./news";
import { readLink, toLink, WITH_CARER } from "./rows";

function isGuardian({ role, state }: Link): boolean {
  return role === "guardian" && state === "active";
}

/** Changes a link, and lets devices, the history and the people concerned know. */
export async function writeLink(
  tx: Tx,
  actor: Actor,
  before: Link,
  change: Prisma.CareLinkUncheckedUpdateInput,
): Promise<Link> {
  const data = { ...change, sequence: await beginChange(tx, before.patientId) };
  const after = toLink(
    await tx.careLink.update({ where: { id: before.id }, data, include: WITH_CARER }),
  );
  // A former guardian must not bring anyone in through a code that they made earlier.
  if (isGuardian(before) && !isGuardian(after)) {
    await tx.linkCode.deleteMany({ where: { patientId: before.patientId } });
  }
  if (before.state === "active" && after.state === "ended") {
    await forgetNotices(tx, before.accountId, before.patientId);
  }
  await announce(tx, actor, before, after);
  // Who is alerted depends on who the carers are, and on which of them is first.
  if (after.state !== before.state || (after.isPrimary && !before.isPrimary)) {
    await planDoseReminders(tx, before.patientId, Date.now());
  }
  return after;
}

/** Takes the record's lock, and reads the link as it then stands. */
export async function lockLink(tx: Tx, patientId: string, id: string): Promise<Link> {
  await beginChange(tx, patientId, 0);
  return readLink(tx, patientId, id);
}

/** A circle always has a primary carer: failing a choice, the one who has been in it longest. */
export async function keepAPrimary(tx: Tx, actor: Actor, patientId: string): Promise<void> {
  const first = await tx.careLink.findFirst({
    where: { patientId, state: "active" },
    orderBy: [{ isPrimary: "desc" }, { acceptedAt: "asc" }],
    include: WITH_CARER,
  });
  if (first && !first.isPrimary) await writeLink(tx, actor, toLink(first), { isPrimary: true });
}

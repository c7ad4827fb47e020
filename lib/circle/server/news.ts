import { recordChange } from "@/lib/history/server/record";
import type { Verb } from "@/lib/history/vocabulary";
import { type Notice, notify } from "@/lib/notifications/server/notify";
import type { Actor } from "@/lib/platform/access/actor";
import type { Tx } from "@/lib/platform/db/db";
import type { Link } from "../schema";

function noticesOf(actor: Actor, before: Link | null, link: Link): Notice[] {
  const { id: key, patientId, accountId } = link;
  const about = { key, personId: accountId, except: actor.accountId };
  if (!before) return [{ ...about, kind: "linkAnswered", to: "owners", patientId }];
  if (link.state === before.state) return [];
  if (link.state === "active")
    return [{ ...about, kind: "linkAccepted", to: [accountId], patientId }];
  if (link.takesOver && link.acceptedAt) {
    return [{ ...about, kind: "recordHandedOver", to: "everyone", patientId }];
  }
  if (before.state === "pending") return [];
  // The one who is out is told with no word of the patient.
  return [
    { ...about, kind: "linkEnded", to: "owners", patientId },
    { ...about, kind: "linkEnded", to: [accountId] },
  ];
}

/** Someone who only answered, and was never let in, is no part of the record's history. */
function verbOf(before: Link | null, after: Link): Verb | null {
  if (!before || !after.acceptedAt) return null;
  if (before.state === "pending") return "accepted";
  return after.state === "ended" ? "ended" : "changed";
}

/** Puts a link's change into the record's history, and tells those whom it concerns. */
export async function announce(
  tx: Tx,
  actor: Actor,
  before: Link | null,
  after: Link,
): Promise<void> {
  const verb = verbOf(before, after);
  if (verb) {
    const subject = { subject: "link", subjectId: after.id, label: after.name } as const;
    const values = verb === "changed" ? { before, after } : { after: { role: after.role } };
    const shown = after.takesOver ? {} : values;
    await recordChange(tx, actor, { ...subject, ...shown, verb, patientId: after.patientId });
  }
  await notify(tx, noticesOf(actor, before, after));
}

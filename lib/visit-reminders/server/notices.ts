import { v7 as newId } from "uuid";
import type { Appointment } from "@/lib/booking/schema";
import { type Notice, notify } from "@/lib/notifications/server/notify";
import type { Tx } from "@/lib/platform/db/db";
import { instantToWall } from "@/lib/platform/time/zone";
import { visitTopic } from "../topics";

export type VisitFacts = Omit<Notice, "kind" | "key" | "to">;

export function detailOf({ specialty, site }: Appointment): string | null {
  return [specialty, site?.name, site?.address].filter(Boolean).join("\n") || null;
}

/** What any notice says of a visit. Its time is on the clock of the visit's place. */
export function aboutVisit(visit: Appointment): VisitFacts {
  const start = Date.parse(visit.start);
  const { date, time } = instantToWall(start, visit.timeZone);
  return {
    patientId: visit.patientId,
    subjectId: visit.id,
    topic: visitTopic(visit.id),
    date,
    wallTime: time,
    eventAt: new Date(start),
    revision: visit.revision,
    detail: detailOf(visit),
    letter: { phone: visit.site?.phone ?? null },
  };
}

/** Silently takes the place of what these accounts' phones still show of a visit that has changed. */
export async function settleFor(
  tx: Tx,
  { id, patientId }: { id: string; patientId: string },
  accountIds: string[],
  now: number,
): Promise<void> {
  if (accountIds.length === 0) return;
  const about = { patientId, topic: visitTopic(id) };
  await notify(tx, { kind: "visitSettled", key: newId(), to: accountIds, ...about }, now);
}

import { useTranslations } from "next-intl";
import type { TimeWords } from "@/components/ui/use-time-words";
import type { Cancellation } from "@/lib/booking/schema";
import { sendMove, sendStep } from "@/lib/diary/client/api";
import type { Entry } from "@/lib/diary/schema";
import { toIso } from "@/lib/platform/time/zone";
import { useReport } from "./use-report";

export interface Target {
  start: number;
  practitionerId: string;
  /** Left out: the roster's. */
  roomId?: string;
}

export type Movable = Pick<
  Entry,
  "id" | "status" | "start" | "practitionerId" | "roomId" | "revision" | "patientName" | "hasApp"
>;

type MoveVisit = (visit: Movable, target: Target, why: Cancellation) => Promise<void>;

/** Someone who waits in the building can still be sent home, or to another doctor. */
export function isMovable({ status }: Pick<Entry, "status">): boolean {
  return status === "requested" || status === "booked" || status === "arrived";
}

/** Moves a visit, and says so with a way to undo it. A refusal is the caller's to show. */
export function useMove(words: TimeWords): MoveVisit {
  const t = useTranslations("diary.move");
  const noApp = useTranslations("diary.why")("noApp");
  const { done } = useReport();

  return async (visit, { start, practitionerId, roomId }, why) => {
    const place = { start: toIso(start), practitionerId, roomId, offRoster: true };
    const moved = await sendMove(visit.id, { ...place, ...why, baseRevision: visit.revision });

    // The patient may have been told of the move, so the way back is told in the same way.
    async function undo(): Promise<void> {
      const back = await sendMove(visit.id, {
        start: visit.start,
        practitionerId: visit.practitionerId,
        roomId: visit.roomId ?? undefined,
        offRoster: true,
        onRequest: why.onRequest,
        reason: why.onRequest ? undefined : t("undoReason"),
        baseRevision: moved.revision,
      });
      const wasSentHome = visit.status === "arrived" && back.status === "booked";
      if (wasSentHome) await sendStep(visit.id, { status: "arrived" });
    }

    const when = words.moment(start);
    const text = t("done", { name: visit.patientName, when, practitioner: moved.practitioner });
    done(visit.hasApp || why.onRequest ? text : `${text} ${noApp}`, undo);
  };
}

import { useTranslations } from "next-intl";
import type { VisitStatus } from "@/lib/booking/vocabulary";
import { sendAttendance, sendRestoration, sendStep } from "@/lib/diary/client/api";
import type { Entry } from "@/lib/diary/schema";
import { useDesk } from "./desk-context";
import { useReport } from "./use-report";

/** "attended" closes a visit without its steps, and "reopened" takes any closing back. */
export type DeskStep = Exclude<VisitStatus, "requested" | "cancelled"> | "attended" | "reopened";
export type Steppable = Pick<Entry, "id" | "status" | "patientName" | "practitionerId" | "roomId">;

function send(id: string, step: DeskStep, reason?: string): ReturnType<typeof sendStep> {
  if (step === "attended" || step === "reopened") return sendAttendance(id, step === "attended");
  return sendStep(id, { status: step, reason });
}

/** The steps that lead back. An answer to a request has reached the patient, and stands. */
function wayBack(from: VisitStatus, step: DeskStep): DeskStep[] {
  if (step === "attended") return ["reopened"];
  if (step === "reopened") return ["attended"];
  if (from === "requested" || from === "cancelled") return [];
  return from === "noShow" ? ["booked", "noShow"] : [from];
}

/** Takes a visit one step, and says so with a way to undo it. A refusal is the caller's to show. */
export function useSteps(): (visit: Steppable, step: DeskStep, reason?: string) => Promise<void> {
  const t = useTranslations("diary.stepped");
  const { nameOf } = useDesk();
  const { done } = useReport();

  return async ({ id, status, patientName: name, practitionerId, roomId }, step, reason) => {
    const after = await (status === "cancelled" ? sendRestoration(id) : send(id, step, reason));
    const back = wayBack(status, step);
    const undo = async (): Promise<void> => {
      for (const each of back) await send(id, each);
    };
    const isApproval = status === "requested" && step === "booked";
    const place = nameOf(roomId ?? practitionerId);
    const key = isApproval
      ? "approved"
      : (after.status as Exclude<DeskStep, "attended" | "reopened">);
    done(t(key, { name, place, ticket: after.ticket ?? "" }), back.length > 0 ? undo : undefined);
  };
}

import { useRef, useState } from "react";
import { type Task, useTask } from "@/components/accounts/form/use-task";
import { useRecord, useSync } from "@/components/record/context";
import { goBack, navigate, useQuery } from "@/components/shell/navigation";
import { type Failure, failureOf } from "@/lib/accounts/client/request";
import type { Appointment } from "@/lib/booking/schema";
import { holdsForClinic } from "@/lib/platform/access/policy";
import { timesHref } from "./flow";

/** Refusals that another time would mend. */
const OF_THE_TIME = ["slotTaken", "patientBusy", "notOffered", "past", "tooSoon", "tooFar"];

export interface Placing extends Pick<Task, "busy" | "failure"> {
  /** Why the last time could not be had. */
  lost: Failure | null;
  placed: Appointment | null;
  /** Forgets the last try, once another time is chosen. */
  reset(): void;
  place(send: () => Promise<Appointment>): void;
}

/** Books or moves. A time that is lost leads straight back to the others. */
export function usePlacing(): Placing {
  const { busy, failure, run } = useTask();
  const { syncNow } = useSync();
  const serviceId = useQuery("service");
  const [lost, setLost] = useState<{ serviceId: string | null; why: Failure } | null>(null);
  const [placed, setPlaced] = useState<Appointment | null>(null);
  const [stale, setStale] = useState<Failure | null>(null);
  // Two taps can come before one render.
  const isSending = useRef(false);

  async function attempt(send: () => Promise<Appointment>): Promise<void> {
    isSending.current = true;
    try {
      const visit = await send();
      setPlaced(visit);
      navigate(`${location.pathname}?done=${visit.id}`, { replace: true });
    } catch (error) {
      if (!OF_THE_TIME.includes(failureOf(error).code)) throw error;
      setLost({ serviceId, why: failureOf(error) });
      goBack(timesHref());
    } finally {
      isSending.current = false;
      void syncNow();
    }
  }

  return {
    busy,
    placed,
    lost: lost?.serviceId === serviceId ? lost.why : null,
    failure: failure === stale ? null : failure,
    reset() {
      setLost(null);
      setStale(failure);
    },
    place: (send) => void (isSending.current || run(() => attempt(send))),
  };
}

/** Staff who look after someone change that person's visits as family, not as the clinic. */
export function useOnRequest(): true | undefined {
  const { account, patient } = useRecord();
  const isStaff = holdsForClinic(account.roles, "appointments:book");
  return (isStaff && patient.id !== account.patientId) || undefined;
}

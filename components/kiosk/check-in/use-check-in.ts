import { useState } from "react";
import { type Task, useTask } from "@/components/accounts/form/use-task";
import { type Failure, failureOf, request } from "@/lib/accounts/client/request";
import type { Arrival, Proof, Ticket } from "@/lib/kiosk/schema";
import { CHECK_IN_CODE } from "@/lib/kiosk/vocabulary";

export type Step =
  | { name: "welcome" | "camera" | "card" }
  | { name: "confirm"; arrival: Arrival }
  | { name: "ticket"; ticket: Ticket; isDoubted: boolean }
  | { name: "refused"; failure: Failure };

export interface CheckIn extends Pick<Task, "busy" | "failure"> {
  step: Step;
  go(step: Step): void;
  scan(code: string): void;
  /** A miss stays on the step, as `failure`, so that a slip can be mended. */
  findByCard(cardNumber: string, birthDate: string): void;
  confirm(pass: string, areDetailsRight: boolean): void;
}

const NOT_A_CODE: Step = { name: "refused", failure: { code: "notACode" } };

export function useCheckIn(onRevoked: () => void): CheckIn {
  const [step, go] = useState<Step>({ name: "welcome" });
  const { run, busy, failure } = useTask();

  /** A failure whose code is among `mendable` leaves the visitor where they are. */
  function attempt(work: () => Promise<Step>, mendable: string[] = []): void {
    void run(() =>
      work().then(go, (error: unknown) => {
        const refusal = failureOf(error);
        if (refusal.code === "notPaired") onRevoked();
        if (mendable.includes(refusal.code)) throw error;
        go({ name: "refused", failure: refusal });
      }),
    );
  }

  async function find(proof: Proof): Promise<Step> {
    const arrival = await request<Arrival>("POST", "/api/v1/kiosk/find", proof);
    const ticket = arrival.checkedIn;
    return ticket ? { name: "ticket", ticket, isDoubted: false } : { name: "confirm", arrival };
  }

  async function checkIn(pass: string, areDetailsRight: boolean): Promise<Step> {
    const answer = { pass, areDetailsRight };
    const ticket = await request<Ticket>("POST", "/api/v1/kiosk/check-in", answer);
    return { name: "ticket", ticket, isDoubted: !areDetailsRight };
  }

  return {
    step,
    busy,
    failure,
    go,
    scan: (code) => (CHECK_IN_CODE.test(code) ? attempt(() => find({ code })) : go(NOT_A_CODE)),
    findByCard: (cardNumber, birthDate) =>
      attempt(() => find({ cardNumber, birthDate }), ["noVisit", "offline"]),
    confirm: (pass, areDetailsRight) => attempt(() => checkIn(pass, areDetailsRight), ["offline"]),
  };
}

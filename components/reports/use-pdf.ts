import { useState } from "react";
import { useRecord, useSync } from "@/components/record/context";
import { unsettledEntries } from "@/lib/offline/outbox";
import { patientIdOf } from "@/lib/offline/writes";
import { fetchPdf, type PdfFault } from "./fetch-pdf";

export type PdfState =
  | { step: "idle" | "sending" | "making" }
  | { step: "ready"; file: File; hasRefusedWrites: boolean }
  | { step: "failed"; fault: PdfFault };

/** Makes a PDF of the open record, once the server has all that this device knows. */
export function usePdf(path: string, name: string): [PdfState, () => Promise<void>] {
  const { account, patient } = useRecord();
  const { syncNow } = useSync();
  const [state, setState] = useState<PdfState>({ step: "idle" });

  async function attempt(): Promise<PdfState> {
    setState({ step: "sending" });
    await syncNow();
    const entries = await unsettledEntries(account.id);
    const own = entries.filter(({ write }) => patientIdOf(write) === patient.id);
    if (own.some((entry) => entry.state === "waiting")) {
      return { step: "failed", fault: navigator.onLine ? "unsent" : "offline" };
    }
    setState({ step: "making" });
    const file = await fetchPdf(`/patients/${patient.id}/reports/${path}`, name);
    if (typeof file === "string") return { step: "failed", fault: file };
    const hasRefusedWrites = own.some((entry) => entry.state === "refused");
    return { step: "ready", file, hasRefusedWrites };
  }

  async function make(): Promise<void> {
    if (state.step === "sending" || state.step === "making") return;
    setState(await attempt().catch((): PdfState => ({ step: "failed", fault: "failed" })));
  }

  return [state, make];
}

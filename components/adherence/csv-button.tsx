import { Sheet } from "lucide-react";
import { useMessages, useTranslations } from "next-intl";
import { type ReactNode, useState } from "react";
import { useRecord } from "@/components/record/context";
import { Button } from "@/components/ui/button";
import { download } from "@/components/ui/download";
import { useToast } from "@/components/ui/toast";
import type { LogQuery } from "@/lib/adherence/schema";
import { logIn } from "@/lib/offline/logs";
import { readRecord } from "@/lib/offline/read";

/** Excel expects semicolons wherever numbers have a decimal comma. */
function hasDecimalComma(): boolean {
  return (0.5).toLocaleString(navigator.language).includes(",");
}

/** Saves the dose log of some days. It is made on the device, so it needs no network. */
export function CsvButton({ from, to, medicationId }: LogQuery): ReactNode {
  const t = useTranslations("adherence.csv");
  const messages = useMessages();
  const { account, patient } = useRecord();
  const toast = useToast();
  const [isBusy, setBusy] = useState(false);

  async function make(): Promise<string> {
    const { CSV_NAME, CSV_TYPE, doseLogCsv } = await import("@/lib/adherence/csv");
    const record = await readRecord(account.id, patient.id, { from, to });
    if (!record) return t("failed");
    const now = Date.now();
    const medicines = [...record.medications.values()]
      .filter(({ id }) => !medicationId || id === medicationId)
      .map((medication) => ({ ...medication, log: logIn(record, medication, { from, to }, now) }));
    const separator = hasDecimalComma() ? "semicolon" : "comma";
    const { zones } = record.patient;
    const { text, count } = doseLogCsv(medicines, { zones, now, messages, separator });
    if (count === 0) return t("empty");
    download(new Blob([text], { type: CSV_TYPE }), CSV_NAME);
    return t("saved", { count });
  }

  async function save(): Promise<void> {
    if (isBusy) return;
    setBusy(true);
    toast({ text: await make().catch(() => t("failed")) });
    setBusy(false);
  }

  return (
    <Button
      variant="secondary"
      icon={Sheet}
      aria-busy={isBusy}
      className="aria-busy:opacity-50"
      onClick={save}
    >
      {t("action")}
    </Button>
  );
}

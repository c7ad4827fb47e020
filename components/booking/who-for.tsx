import { useTranslations } from "next-intl";
import { type ReactNode, useCallback } from "react";
import { useRecord, useSync } from "@/components/record/context";
import { useLive } from "@/components/record/use-live";
import { navigate } from "@/components/shell/navigation";
import { SelectField } from "@/components/ui/field";
import { recordDatabase } from "@/lib/offline/databases";

/** For someone who looks after others: opens the booking in another person's record. */
export function WhoFor(): ReactNode {
  const t = useTranslations("booking.who");
  const { account, patient } = useRecord();
  const { records } = useSync();
  const known = useLive(
    useCallback(() => recordDatabase(account.id).patients.toArray(), [account.id]),
  );
  if (records.length < 2) return null;
  return (
    <SelectField
      label={t("label")}
      value={patient.id}
      onChange={({ target }) => navigate(`/visits/book?for=${target.value}`, { replace: true })}
    >
      {records.map(({ patientId, isOwn }) => {
        const name = known?.find(({ id }) => id === patientId)?.name ?? "…";
        return (
          <option key={patientId} value={patientId}>
            {isOwn ? t("me", { name }) : name}
          </option>
        );
      })}
    </SelectField>
  );
}

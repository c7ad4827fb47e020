import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { useRecord } from "@/components/record/context";
import { Disclosure } from "@/components/ui/disclosure";
import { TextArea } from "@/components/ui/field";
import { MAX_WHY_LENGTH } from "@/lib/history/vocabulary";

interface WhyFieldProps {
  value: string;
  onChange: (why: string) => void;
}

/** A carer is asked for the reason of a change. The patient is only offered to give one. */
export function WhyField({ value, onChange }: WhyFieldProps): ReactNode {
  const t = useTranslations("history.ask");
  const { relation, patient } = useRecord();
  const field = (
    <TextArea
      rows={2}
      label={t("label")}
      hint={relation === "self" ? t("ownHint") : t("hint", { name: patient.name })}
      maxLength={MAX_WHY_LENGTH}
      value={value}
      onChange={(event) => onChange(event.target.value)}
    />
  );
  return relation === "self" ? <Disclosure title={t("offer")}>{field}</Disclosure> : field;
}

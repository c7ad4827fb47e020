import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { useForm } from "@/components/medicines/form/form-context";
import { Section } from "@/components/ui/card";
import { Choice } from "@/components/ui/choice";
import { Notice } from "@/components/ui/notice";
import { PackFacts } from "./pack-facts";
import { ReadText } from "./read-text";

// What the medicine form shows of the scan that filled it.

export function LabelNotes(): ReactNode {
  const t = useTranslations("scanning.form");
  const { label, isListed } = useForm().scanned ?? {};
  if (isListed) return <Notice tone="info" title={t("fromBarcode")} />;
  if (!label) return null;
  return (
    <>
      <Notice tone="warn" title={t("fromPhoto")} />
      <ReadText text={label.text} />
    </>
  );
}

export function PackNotes(): ReactNode {
  const t = useTranslations("scanning.form");
  const { scanned, setParts } = useForm();
  if (!scanned?.pack) return null;
  return (
    <Section title={t("pack")}>
      <PackFacts pack={scanned.pack} />
      {!scanned.isListed && (
        <Choice
          type="checkbox"
          label={t("share")}
          hint={t("shareHint")}
          checked={scanned.isShared ?? false}
          onChange={({ target }) => setParts({ scanned: { ...scanned, isShared: target.checked } })}
        />
      )}
    </Section>
  );
}

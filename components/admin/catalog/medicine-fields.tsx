import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { CATEGORIES, PURPOSES } from "@/lib/catalog/vocabulary";
import { FORMS } from "@/lib/medications/vocabulary";
import { LOCALE_NAMES } from "@/lib/platform/i18n/locales";
import { Line, Lines, OneOf, SomeOf } from "./entry-inputs";
import { Panel } from "./panel";

const PAIR_CLASS = "grid grid-cols-1 items-end gap-4 sm:grid-cols-2";

export function MedicineFields(): ReactNode {
  const t = useTranslations();
  return (
    <>
      <Panel title={t("catalogAdmin.entry.page")} text={t("catalogAdmin.entry.pageText")}>
        <Line field="pageSource" />
        <div className={PAIR_CLASS}>
          <OneOf field="pageLanguage" options={Object.entries(LOCALE_NAMES)} />
          <Line field="route" />
        </div>
        <Lines field="uses" />
        <Lines field="warnings" />
        <Lines field="sideEffects" />
        <Lines field="usualDoses" />
        <div className={PAIR_CLASS}>
          <Line field="price" />
          <Line field="currency" />
        </div>
        <Line field="leafletUrl" />
      </Panel>
      <Panel title={t("catalogAdmin.entry.makeUp")}>
        <Lines field="ingredients" />
        <Lines field="strengths" />
        <Lines field="barcodes" />
        <div className={PAIR_CLASS}>
          <OneOf
            field="category"
            options={CATEGORIES.map((one) => [one, t(`catalogTerms.categories.${one}`)])}
          />
          <Line field="doseForm" />
        </div>
        <SomeOf field="forms" options={FORMS.map((one) => [one, t(`medicines.forms.${one}`)])} />
        <SomeOf
          field="purposes"
          options={PURPOSES.map((one) => [one, t(`catalogTerms.purposes.${one}`)])}
        />
      </Panel>
    </>
  );
}

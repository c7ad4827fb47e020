import { ChevronLeft, ChevronRight } from "lucide-react";
import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { useRecord } from "@/components/record/context";
import { capitalise } from "@/components/record/use-words";
import { IconButton } from "@/components/ui/button";
import { SelectField } from "@/components/ui/field";
import { Segments } from "@/components/ui/segments";
import type { Medication } from "@/lib/medications/schema";
import { medicineTitle } from "@/lib/medications/words";
import { addDays } from "@/lib/platform/time/days";
import { useFigureWords } from "./use-figure-words";
import { type View, VIEW_UNITS } from "./use-view";

interface ControlsProps {
  view: View;
  medications: readonly Medication[];
}

export function ViewChoice({ view, medications }: ControlsProps): ReactNode {
  const t = useTranslations("adherence");
  return (
    <div className="flex flex-wrap items-end gap-3 *:flex-[1_1_16rem]">
      <Segments
        label={t("view")}
        options={VIEW_UNITS.map((value) => ({ value, label: t(`units.${value}`) }))}
        value={view.unit}
        onChange={(by) => view.show({ by })}
      />
      <SelectField
        label={t("medicine")}
        className="[&>label]:sr-only"
        value={view.medication?.id ?? ""}
        onChange={(event) => view.show({ id: event.target.value })}
      >
        <option value="">{t("allMedicines")}</option>
        {medications.map((medication) => (
          <option key={medication.id} value={medication.id}>
            {medicineTitle(medication)}
          </option>
        ))}
      </SelectField>
    </div>
  );
}

/** Turns back as far as the first schedule, and on as far as today. */
export function Pager({ view, medications }: ControlsProps): ReactNode {
  const t = useTranslations("adherence");
  const words = useFigureWords();
  const { today } = useRecord();
  const { unit, range } = view;
  const hasEarlier = medications.some(({ versions }) =>
    versions.some(({ schedule }) => schedule && schedule.start < range.from),
  );
  return (
    <div className="-mx-2 -mt-2 flex items-center justify-between">
      <IconButton
        icon={ChevronLeft}
        label={t(`previous.${unit}`)}
        disabled={!hasEarlier}
        onClick={() => view.show({ on: addDays(range.from, -1) })}
      />
      <h2 aria-live="polite" className="min-w-0 text-center text-lg font-bold">
        {capitalise(words.span(range.from, range.to, unit))}
      </h2>
      <IconButton
        icon={ChevronRight}
        label={t(`next.${unit}`)}
        disabled={range.to >= today}
        onClick={() => view.show({ on: addDays(range.to, 1) })}
      />
    </div>
  );
}

import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { Segments } from "@/components/ui/segments";
import { type MeasurementType, type Unit, unitsOf } from "@/lib/measurements/vocabulary";

interface UnitChoiceProps {
  type: MeasurementType;
  unit: Unit;
  onChange: (unit: Unit) => void;
}

export function UnitChoice({ type, unit, onChange }: UnitChoiceProps): ReactNode {
  const t = useTranslations("measurements");
  const options = unitsOf(type).map((value) => ({ value, label: value }));
  if (options.length === 1) return null;
  return <Segments label={t("unit")} options={options} value={unit} onChange={onChange} />;
}

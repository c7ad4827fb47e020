import { useTranslations } from "next-intl";
import { capitalise } from "@/components/record/use-words";
import type { Medication } from "@/lib/medications/schema";
import { isKnownUnit } from "@/lib/medications/words";

interface DetailWords {
  unit(unit: string): string;
  /** As "Round, pink". Empty where neither is known. */
  look(look: Pick<Medication, "shape" | "colour">): string;
}

export function useDetailWords(): DetailWords {
  const t = useTranslations();
  return {
    unit: (unit) => (isKnownUnit(unit) ? t(`medicines.units.${unit}`) : unit),
    look: ({ shape, colour }) => {
      const parts = [shape && t(`common.shape.${shape}`), colour && t(`common.colour.${colour}`)];
      return capitalise(parts.filter(Boolean).join(", "));
    },
  };
}

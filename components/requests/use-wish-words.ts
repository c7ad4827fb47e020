import { useTranslations } from "next-intl";
import { useRecord } from "@/components/record/context";
import { useWords } from "@/components/record/use-words";
import { localDateAt } from "@/lib/dosing/zones";
import { medicineTitle } from "@/lib/medications/words";
import type { Wish } from "@/lib/requests/schema";

/** Says what a request asks for, in one line. */
export function useWishWords(): (wish: Wish) => string {
  const t = useTranslations("requests.wish");
  const tSeverity = useTranslations("effects.severity");
  const words = useWords();
  const { medications, patient } = useRecord();
  const dayOf = (instant: number): string => localDateAt(patient.zones, instant);

  return (wish) => {
    const medication = medications.get(wish.medicationId ?? "");
    const medicine = medication ? medicineTitle(medication) : t("aMedicine");
    switch (wish.kind) {
      case "ranOut":
        return t("ranOut", { medicine });
      case "changeTime":
        return t("changeTime", { medicine, from: wish.from, to: wish.to });
      case "sideEffect": {
        const felt = { effect: wish.effect, severity: tSeverity(wish.severity).toLowerCase() };
        return t(medication ? "sideEffectOf" : "sideEffect", { ...felt, medicine });
      }
      case "forgot": {
        const dose = { medicine, due: words.moment(Date.parse(wish.dueAt)) };
        if (!wish.takenAt) return t("notTaken", dose);
        const taken = Date.parse(wish.takenAt);
        const isSameDay = dayOf(taken) === dayOf(Date.parse(wish.dueAt));
        return t(isSameDay ? "takenAt" : "takenOn", {
          ...dose,
          taken: isSameDay ? words.time(taken) : words.moment(taken),
        });
      }
      case "other":
        return t(medication ? "otherOf" : "other", { medicine });
    }
  };
}

import { ChevronRight } from "lucide-react";
import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { MedicineIcon } from "@/components/medicines/medicine-icon";
import { useRecord } from "@/components/record/context";
import { useItems } from "@/components/record/use-items";
import { capitalise, useWords } from "@/components/record/use-words";
import { SKIP_REASONS } from "@/lib/doses/vocabulary";
import { isDisputed } from "@/lib/dosing/answers";
import { LATE_AFTER } from "@/lib/dosing/timing";
import type { Medication } from "@/lib/medications/schema";
import { medicineTitle } from "@/lib/medications/words";
import type { MedicineDose } from "@/lib/offline/days";

interface MedicineLineProps {
  medication: Medication;
  /** The amount, and how to take it or what became of it. */
  detail: string;
  children?: ReactNode;
}

export function MedicineLine({ medication, detail, children }: MedicineLineProps): ReactNode {
  return (
    <>
      <MedicineIcon look={medication} />
      <span className="min-w-0 flex-1">
        <span className="block leading-tight font-bold">{medicineTitle(medication)}</span>
        <span className="block text-sm text-muted">{capitalise(detail)}</span>
        {children}
      </span>
    </>
  );
}

export function MedicineButton({
  onClick,
  ...line
}: MedicineLineProps & { onClick: () => void }): ReactNode {
  return (
    <button
      type="button"
      onClick={onClick}
      className="flex min-h-14 w-full items-center gap-3 rounded-xl py-1.5 text-left"
    >
      <MedicineLine {...line} />
      <ChevronRight aria-hidden className="text-muted" />
    </button>
  );
}

/** Says what to take, or what was recorded. */
export function useDoseDetail(): (dose: MedicineDose) => string {
  const t = useTranslations("today");
  const words = useWords();
  const { account } = useRecord();
  const others = useItems("links")?.filter(({ accountId }) => accountId !== account.id);

  return ({ medication, answer, quantity, dueAt, offSchedule, suspended, standing }) => {
    const amount = words.amount(answer?.quantity ?? quantity, medication.unit);
    if (!answer) return [amount, medication.instructions].filter(Boolean).join(" · ");
    const carer = others?.find(({ accountId }) => accountId === answer.recordedById);
    const by = carer && t("detail.by", { name: carer.name });
    if (answer.action === "skipped") {
      const known = SKIP_REASONS.find((reason) => reason === answer.reason);
      return [amount, known ? t(`reasons.${known}`) : answer.reason, by]
        .filter(Boolean)
        .join(" · ");
    }
    const at = Date.parse(answer.at);
    const taken = t("detail.taken", { amount, time: words.time(at) });
    const gap = words.duration(Math.abs(at - dueAt));
    const timing =
      Math.abs(at - dueAt) >= LATE_AFTER && t(at > dueAt ? "detail.late" : "detail.early", { gap });
    const planned = words.amount(quantity, medication.unit);
    const differs = (answer.quantity ?? quantity) !== quantity && t("detail.planned", { planned });
    const flags = [offSchedule && t("detail.offSchedule"), suspended && t("detail.suspended")];
    const disputed = isDisputed(standing) && t("detail.disputed");
    return [taken, differs, timing, ...flags, by, disputed].filter(Boolean).join(" · ");
  };
}

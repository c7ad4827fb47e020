import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { useRecord } from "@/components/record/context";
import { useWords } from "@/components/record/use-words";
import { Button } from "@/components/ui/button";
import { Notice } from "@/components/ui/notice";
import { Sheet } from "@/components/ui/sheet";
import type { OddGap } from "@/lib/medications/form/effect";
import { useForm } from "./form-context";

export function GapNotice({ last, next, usual }: OddGap): ReactNode {
  const t = useTranslations("medicineForm.effect");
  const words = useWords();
  const isShort = next - last < usual;
  const spans = { gap: words.duration(next - last), usual: words.duration(usual) };
  return (
    <Notice tone="warn" title={t(isShort ? "gap" : "longGap", spans)}>
      <div>
        <p>{t("lastDose", { moment: words.moment(last) })}</p>
        <p>{t("nextDose", { moment: words.moment(next) })}</p>
      </div>
      <p>{t("ask")}</p>
    </Notice>
  );
}

interface GapSheetProps {
  gap: OddGap;
  onSave: () => void;
  onClose: () => void;
}

/** A gap this short is nearly a double dose, so saving it takes a choice and not a habit. */
export function GapSheet({ gap, onSave, onClose }: GapSheetProps): ReactNode {
  const t = useTranslations("medicineForm.effect");
  const words = useWords();
  const { today } = useRecord();
  const { setPlan } = useForm();
  const start = gap.fullGapOn;

  function beginOn(date: string): void {
    setPlan({ begins: "date", start: date, bridges: false });
    onClose();
  }

  return (
    <Sheet title={t("tooSoon")} onClose={onClose}>
      <GapNotice {...gap} />
      {start && start > today && (
        <Button onClick={() => beginOn(start)}>
          {t("beginLater", { date: words.date(start) })}
        </Button>
      )}
      <Button variant="danger" onClick={onSave}>
        {t("saveAnyway")}
      </Button>
    </Sheet>
  );
}

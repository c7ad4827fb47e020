import { Pause as PauseIcon } from "lucide-react";
import { useTranslations } from "next-intl";
import { type FormEvent, type ReactNode, useState } from "react";
import { WhyField } from "@/components/history/why-field";
import { useRecord } from "@/components/record/context";
import { Button } from "@/components/ui/button";
import { ChoiceGroup } from "@/components/ui/choice";
import { TextField } from "@/components/ui/field";
import { Sheet } from "@/components/ui/sheet";
import type { Pause } from "@/lib/medications/form/pauses";
import { isDate, LAST_DATE } from "@/lib/medications/form/typed";
import { useFaultFocus } from "../form/use-fault-focus";

interface PauseSheetProps {
  onPause: (pause: Pause, why: string) => void;
  onClose: () => void;
}

export function PauseSheet({ onPause, onClose }: PauseSheetProps): ReactNode {
  const t = useTranslations("medicines.pause");
  const { today } = useRecord();
  const [from, setFrom] = useState(today);
  const [to, setTo] = useState("");
  const [why, setWhy] = useState("");
  const [length, setLength] = useState<"open" | "dated">("open");
  const { formRef, hasTried, showFaults } = useFaultFocus();
  const isFromSound = isDate(from) && from >= today;
  const isToSound = length === "open" || (isDate(to) && to >= from);

  function submit(event: FormEvent): void {
    event.preventDefault();
    if (!isFromSound || !isToSound) return showFaults();
    onPause(length === "open" ? { from } : { from, to }, why);
    onClose();
  }

  return (
    <Sheet title={t("title")} onClose={onClose}>
      <form ref={formRef} noValidate onSubmit={submit} className="flex flex-col gap-4">
        <p className="text-muted">{t("text")}</p>
        <TextField
          type="date"
          label={t("from")}
          min={today}
          max={LAST_DATE}
          value={from}
          error={hasTried && !isFromSound ? t("fromError") : null}
          onChange={(event) => setFrom(event.target.value)}
        />
        <ChoiceGroup
          legend={t("length")}
          options={(["open", "dated"] as const).map((value) => ({ value, label: t(value) }))}
          value={length}
          onChange={setLength}
        />
        {length === "dated" && (
          <TextField
            type="date"
            label={t("to")}
            min={from}
            max={LAST_DATE}
            value={to}
            error={hasTried && !isToSound ? t("toError") : null}
            onChange={(event) => setTo(event.target.value)}
          />
        )}
        <WhyField value={why} onChange={setWhy} />
        <Button type="submit" icon={PauseIcon}>
          {t("confirm")}
        </Button>
      </form>
    </Sheet>
  );
}

import { useTranslations } from "next-intl";
import { type FormEvent, type ReactNode, useState } from "react";
import { useRecord } from "@/components/record/context";
import { useWords } from "@/components/record/use-words";
import { FieldError, TextField } from "@/components/ui/field";
import type { Intake } from "@/lib/dosing/as-needed";
import { parseQuantity } from "@/lib/dosing/quantity";
import { zoneAt } from "@/lib/dosing/zones";
import { instantToWall, wallToInstant } from "@/lib/platform/time/zone";

interface IntakeFormProps {
  initial: Intake;
  unit: string;
  onSubmit: (intake: Intake) => unknown;
  /** The submit button and what goes with it, given the intake as it stands. */
  children: (intake: Intake | null) => ReactNode;
}

/** Asks when a dose was really taken, and how much of it. */
export function IntakeForm({ initial, unit, onSubmit, children }: IntakeFormProps): ReactNode {
  const t = useTranslations();
  const words = useWords();
  const { patient, today } = useRecord();
  const zone = zoneAt(patient.zones, initial.at);
  const start = instantToWall(initial.at, zone);
  const [date, setDate] = useState(start.date);
  const [time, setTime] = useState(start.time);
  const [typed, setTyped] = useState(words.number(initial.quantity));
  const [fault, setFault] = useState<"noTime" | "future" | "amount" | null>(null);

  const isUnchanged = typed === words.number(initial.quantity);
  const amount = isUnchanged ? { value: initial.quantity } : parseQuantity(typed);
  const isWhole = /^(19|2[01])\d\d-/.test(date) && time !== "";
  const isStart = date === start.date && time === start.time;
  const at = isStart ? initial.at : isWhole && wallToInstant(date, time, zone);
  const intake = at && "value" in amount ? { at, quantity: amount.value } : null;

  function submit(event: FormEvent): void {
    event.preventDefault();
    if (!intake) setFault(at ? "amount" : "noTime");
    else if (intake.at > Date.now()) setFault("future");
    else onSubmit(intake);
  }

  return (
    <form
      noValidate
      onSubmit={submit}
      onChange={() => setFault(null)}
      className="flex flex-col gap-4"
    >
      <div className="flex flex-wrap gap-3 *:flex-[1_1_9rem]">
        <TextField
          type="date"
          label={t("today.intake.date")}
          max={today}
          value={date}
          onChange={(event) => setDate(event.target.value)}
        />
        <TextField
          type="time"
          label={t("today.intake.time")}
          value={time}
          onChange={(event) => setTime(event.target.value)}
        />
      </div>
      {fault && fault !== "amount" && <FieldError>{t(`today.intake.${fault}`)}</FieldError>}
      <TextField
        label={t("today.intake.amount")}
        hint={t("today.intake.reads", {
          amount: "value" in amount ? words.amount(amount.value, unit) : "…",
        })}
        error={fault && "error" in amount ? t(`common.quantityError.${amount.error}`) : null}
        inputMode="decimal"
        autoComplete="off"
        value={typed}
        onChange={(event) => setTyped(event.target.value)}
      />
      {children(intake)}
    </form>
  );
}

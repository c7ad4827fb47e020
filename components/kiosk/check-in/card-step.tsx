import { useTranslations } from "next-intl";
import { type ReactNode, useState } from "react";
import { Button } from "@/components/ui/button";
import { compactCard, isValidCard } from "@/lib/registry/cards";
import { dateIn } from "@/lib/registry/terms";
import { MAX_LENGTH } from "@/lib/registry/vocabulary";
import { KioskFailure } from "../failure";
import { KeypadForm } from "./keypad";
import type { CheckIn } from "./use-check-in";

/** Puts the strokes in as digits come, and pads a day or month that a typed stroke ends. */
function asDate(typed: string): string {
  const padded = typed.replace(/(?<!\d)(\d)(?=[./-])/g, "0$1");
  const digits = padded.replace(/\D/g, "");
  return [digits.slice(0, 2), digits.slice(2, 4), digits.slice(4, 8)].filter(Boolean).join("/");
}

export function CardStep({ findByCard, busy, failure }: CheckIn): ReactNode {
  const t = useTranslations("kiosk.card");
  const [asked, setAsked] = useState<"number" | "date">("number");
  const [number, setNumber] = useState("");
  const [date, setDate] = useState("");
  const [isUnfit, setUnfit] = useState(false);
  const [isSent, setSent] = useState(false);

  function type(typed: string): void {
    if (asked === "number") setNumber(compactCard(typed).slice(0, MAX_LENGTH.card));
    else setDate(asDate(typed));
    setUnfit(false);
    setSent(false);
  }

  function ask(question: typeof asked): void {
    setAsked(question);
    setUnfit(false);
    setSent(false);
  }

  function submit(): void {
    const birthDate = dateIn(date);
    if (asked === "number" && isValidCard({ kind: "other", number })) return ask("date");
    if (asked === "number" || !birthDate) return setUnfit(true);
    setSent(true);
    findByCard(number, birthDate);
  }

  return (
    <KeypadForm
      key={asked}
      title={t(`${asked}.title`)}
      hint={t(`${asked}.hint`)}
      error={isUnfit ? t(`${asked}.unfit`) : null}
      value={asked === "number" ? number : date}
      takesLetters={asked === "number"}
      onChange={type}
      onSubmit={submit}
    >
      {isSent && <KioskFailure failure={failure} />}
      <Button type="submit" size="large" disabled={busy}>
        {t(`${asked}.submit`)}
      </Button>
      {asked === "date" && (
        <Button variant="secondary" onClick={() => ask("number")}>
          {t("back")}
        </Button>
      )}
    </KeypadForm>
  );
}

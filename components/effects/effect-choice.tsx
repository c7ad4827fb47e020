import { useTranslations } from "next-intl";
import { type ReactNode, useId } from "react";
import { FieldError } from "@/components/ui/field";
import { SEVERITIES, type Severity } from "@/lib/effects/vocabulary";
import { SEVERITY_LOOKS } from "./severity";

const LEVEL_CLASS = [
  "relative flex min-h-16 flex-[1_1_5.5rem] cursor-pointer flex-col items-center justify-center",
  "rounded-xl border-2 border-control bg-surface px-1 py-1.5 text-sm outline-offset-2 outline-brand",
  "has-checked:border-brand has-checked:bg-brand has-checked:font-bold has-checked:text-on-brand",
  "has-focus-visible:outline-3",
].join(" ");

interface EffectChoiceProps {
  name: string;
  /** Undefined while it is not ticked, and null until a level is chosen. */
  severity: Severity | null | undefined;
  /** Saving was tried with no level chosen. */
  isFaulty: boolean;
  onChange: (severity: Severity | null | undefined) => void;
}

/** A line of the checklist. Ticking it asks how bad it is, and no level is chosen beforehand. */
export function EffectChoice({ name, severity, isFaulty, onChange }: EffectChoiceProps): ReactNode {
  const t = useTranslations("effects");
  const group = useId();
  const isTicked = severity !== undefined;
  const look = isTicked ? "border-brand bg-soft font-bold" : "border-line bg-surface";

  function level(value: Severity): ReactNode {
    const Icon = SEVERITY_LOOKS[value].icon;
    return (
      <label key={value} className={LEVEL_CLASS}>
        <input
          type="radio"
          name={group}
          checked={severity === value}
          onChange={() => onChange(value)}
          className="absolute inset-0 cursor-pointer appearance-none outline-none"
        />
        <Icon aria-hidden size={22} />
        {t(`severity.${value}`)}
      </label>
    );
  }

  return (
    <div className={`rounded-2xl border-2 ${look}`}>
      <label className="flex min-h-13 cursor-pointer items-center gap-3 px-4 py-2">
        <input
          type="checkbox"
          checked={isTicked}
          onChange={() => onChange(isTicked ? undefined : null)}
          className="size-6 flex-none accent-brand"
        />
        <span className="min-w-0">{name}</span>
      </label>
      {isTicked && (
        <div className="flex flex-col gap-2 px-3 pb-3 font-normal">
          <div
            role="radiogroup"
            aria-label={t("form.howBad", { name })}
            className="flex flex-wrap gap-2"
          >
            {SEVERITIES.map(level)}
          </div>
          {isFaulty && !severity && <FieldError>{t("form.fault.noSeverity")}</FieldError>}
        </div>
      )}
    </div>
  );
}

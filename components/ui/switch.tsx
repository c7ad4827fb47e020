import { useTranslations } from "next-intl";
import { type ReactNode, useId } from "react";

interface SwitchProps {
  label: string;
  hint?: string;
  checked: boolean;
  onChange: (checked: boolean) => void;
}

export function Switch({ label, hint, checked, onChange }: SwitchProps): ReactNode {
  const t = useTranslations("common");
  const id = useId();
  const track = checked ? "justify-end border-brand bg-brand" : "border-control bg-surface";
  return (
    <button
      type="button"
      role="switch"
      aria-checked={checked}
      aria-labelledby={id}
      aria-describedby={hint && `${id}-hint`}
      onClick={() => onChange(!checked)}
      className="flex min-h-14 w-full flex-wrap items-center gap-x-4 gap-y-2 rounded-2xl px-4 py-3 text-left"
    >
      <span className="min-w-0 flex-[1_1_10rem]">
        <span id={id} className="block font-bold">
          {label}
        </span>
        {hint && (
          <span id={`${id}-hint`} className="block text-sm text-muted">
            {hint}
          </span>
        )}
      </span>
      <span aria-hidden className="flex flex-none flex-col items-center gap-0.5 text-xs text-muted">
        <span className={`flex h-8 w-14 items-center rounded-full border-2 px-0.5 ${track}`}>
          <span className={`size-6 rounded-full ${checked ? "bg-on-brand" : "bg-control"}`} />
        </span>
        {t(checked ? "on" : "off")}
      </span>
    </button>
  );
}

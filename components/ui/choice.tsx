import { type ComponentProps, type ReactNode, useId } from "react";
import { FieldError } from "./field";

const CHOICE_CLASS = [
  "flex min-h-13 cursor-pointer items-center gap-3 rounded-2xl border-2 border-line bg-surface px-4 py-2",
  "has-checked:border-brand has-checked:bg-soft",
].join(" ");

type ChoiceProps = Omit<ComponentProps<"input">, "children"> & {
  type: "radio" | "checkbox";
  label: ReactNode;
  hint?: ReactNode;
};

/** A radio button or checkbox whose whole card is the target. */
export function Choice({ label, hint, className = "", ...input }: ChoiceProps): ReactNode {
  return (
    <label className={`${CHOICE_CLASS} ${className}`}>
      <input className="peer size-6 flex-none accent-brand" {...input} />
      <span className="min-w-0 peer-checked:font-bold">
        {label}
        {hint && <span className="block text-sm font-normal text-muted">{hint}</span>}
      </span>
    </label>
  );
}

interface ChoiceGroupProps<Value> {
  legend: string;
  /** For a group whose question is already the screen's heading. */
  hideLegend?: boolean;
  options: readonly { value: Value; label: ReactNode; hint?: ReactNode }[];
  value: Value | null;
  onChange: (value: Value) => void;
  error?: string | null;
  /** Short labels side by side. */
  inline?: boolean;
}

export function ChoiceGroup<Value extends string | number>(
  props: ChoiceGroupProps<Value>,
): ReactNode {
  const { legend, hideLegend, options, value, onChange, error, inline } = props;
  const name = useId();
  return (
    <fieldset className="flex min-w-0 flex-col gap-2">
      <legend className={hideLegend ? "sr-only" : "mb-2 font-bold"}>{legend}</legend>
      <div className={`flex gap-2 ${inline ? "flex-wrap *:flex-auto" : "flex-col"}`}>
        {options.map((option) => (
          <Choice
            key={option.value}
            type="radio"
            name={name}
            label={option.label}
            hint={option.hint}
            checked={option.value === value}
            onChange={() => onChange(option.value)}
          />
        ))}
      </div>
      {error && <FieldError>{error}</FieldError>}
    </fieldset>
  );
}

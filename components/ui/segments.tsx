import { type ReactNode, useId } from "react";

const SEGMENT_CLASS = [
  "relative flex min-h-11 flex-auto items-center justify-center rounded-xl px-3 font-bold text-brand",
  "has-checked:bg-brand has-checked:text-on-brand forced-colors:has-checked:underline",
].join(" ");

interface SegmentsProps<Value> {
  label: string;
  options: readonly { value: Value; label: string }[];
  value: Value;
  onChange: (value: Value) => void;
}

/** A few short choices in one bar, of which one always holds. */
export function Segments<Value extends string>(props: SegmentsProps<Value>): ReactNode {
  const { label, options, value, onChange } = props;
  const name = useId();
  return (
    <div role="radiogroup" aria-label={label} className="flex flex-wrap rounded-2xl bg-soft p-1">
      {options.map((option) => (
        <label key={option.value} className={SEGMENT_CLASS}>
          <input
            type="radio"
            name={name}
            checked={option.value === value}
            onChange={() => onChange(option.value)}
            className="absolute inset-0 size-full cursor-pointer appearance-none rounded-xl"
          />
          {option.label}
        </label>
      ))}
    </div>
  );
}

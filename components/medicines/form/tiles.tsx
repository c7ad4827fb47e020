import { Check } from "lucide-react";
import { type ReactNode, useId } from "react";
import { FieldError } from "@/components/ui/field";

const TILE_CLASS = [
  "relative flex min-h-13 flex-col items-center justify-center gap-1 rounded-2xl px-1 py-2",
  "border-2 border-line bg-surface text-center text-sm leading-tight",
  "has-checked:border-brand has-checked:bg-soft has-checked:font-bold",
].join(" ");

const WIDTHS = {
  narrow: "grid-cols-4",
  wide: "grid-cols-[repeat(auto-fill,minmax(6.5rem,1fr))]",
};

interface TilesProps<Value> {
  legend: string;
  hideLegend?: boolean;
  options: readonly { value: Value; label: string; picture?: ReactNode }[];
  value: Value;
  onChange: (value: Value) => void;
  error?: string | null;
  width?: keyof typeof WIDTHS;
}

/** Radio buttons as a grid of pictures or short words. */
export function Tiles<Value>(props: TilesProps<Value>): ReactNode {
  const { legend, hideLegend, options, value, onChange, error, width = "wide" } = props;
  const name = useId();
  return (
    <fieldset className="flex min-w-0 flex-col gap-2">
      <legend className={hideLegend ? "sr-only" : "mb-2 font-bold"}>{legend}</legend>
      <div className={`grid gap-2 ${WIDTHS[width]}`}>
        {options.map((option) => (
          <label key={option.label} className={TILE_CLASS}>
            <input
              type="radio"
              name={name}
              className="peer absolute inset-0 size-full cursor-pointer appearance-none rounded-2xl"
              checked={option.value === value}
              onChange={() => onChange(option.value)}
            />
            <Check
              aria-hidden
              size={18}
              strokeWidth={3}
              className="pointer-events-none absolute top-1 right-1 hidden text-brand peer-checked:block"
            />
            {option.picture}
            {option.label}
          </label>
        ))}
      </div>
      {error && <FieldError>{error}</FieldError>}
    </fieldset>
  );
}

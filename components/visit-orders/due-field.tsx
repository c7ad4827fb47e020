import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { Button } from "@/components/ui/button";
import { type FieldText, TextField } from "@/components/ui/field";
import { addMonths } from "@/lib/platform/time/days";
import { MAX_RECALL_MONTHS } from "@/lib/visit-orders/vocabulary";

const USUAL_MONTHS = [1, 3, 6, 12];

interface DueFieldProps extends FieldText {
  today: string;
  value: string;
  onChange(date: string): void;
}

/** A date, with the usual spans one tap away. */
export function DueField({ today, onChange, ...field }: DueFieldProps): ReactNode {
  const t = useTranslations("booking.orderForm");
  return (
    <div className="flex flex-col gap-2">
      <TextField
        {...field}
        type="date"
        min={today}
        max={addMonths(today, MAX_RECALL_MONTHS)}
        onChange={({ target }) => onChange(target.value)}
      />
      <div className="flex flex-wrap gap-2 *:flex-auto">
        {USUAL_MONTHS.map((months) => {
          const date = addMonths(today, months);
          return (
            <Button
              key={months}
              size="small"
              variant={date === field.value ? "primary" : "soft"}
              aria-pressed={date === field.value}
              onClick={() => onChange(date)}
            >
              {t("months", { months })}
            </Button>
          );
        })}
      </div>
    </div>
  );
}

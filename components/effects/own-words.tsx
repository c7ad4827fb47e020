import { Plus } from "lucide-react";
import { useTranslations } from "next-intl";
import type { KeyboardEvent, ReactNode } from "react";
import { Button } from "@/components/ui/button";
import { Field, type FieldText } from "@/components/ui/field";
import { MAX_EFFECT_NAME_LENGTH } from "@/lib/effects/vocabulary";

interface OwnWordsProps extends FieldText {
  value: string;
  onChange: (value: string) => void;
  onAdd: () => void;
}

/** A side effect in someone's own words, with the button that adds it. */
export function OwnWords({ value, onChange, onAdd, ...text }: OwnWordsProps): ReactNode {
  const t = useTranslations("effects");

  function addOnEnter(event: KeyboardEvent): void {
    if (event.key !== "Enter" || event.nativeEvent.isComposing) return;
    event.preventDefault();
    onAdd();
  }

  return (
    <Field {...text}>
      {(control) => (
        <div className="flex flex-wrap gap-2">
          <input
            {...control}
            className={`${control.className} flex-[99_1_9rem]`}
            autoComplete="off"
            maxLength={MAX_EFFECT_NAME_LENGTH}
            value={value}
            onChange={(event) => onChange(event.target.value)}
            onKeyDown={addOnEnter}
          />
          <Button variant="secondary" icon={Plus} className="flex-auto" onClick={onAdd}>
            {t("add")}
          </Button>
        </div>
      )}
    </Field>
  );
}

import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import type { FieldChange } from "@/lib/history/schema";
import { FIELDS } from "@/lib/history/vocabulary";
import { useValueWords } from "./use-value-words";

/** These say when or what something was, and never had an earlier value. */
const CIRCUMSTANCES = ["effectiveFrom", "dueAt", "request"];

interface FieldChangeProps {
  field: FieldChange;
  unit: string | undefined;
  /** An edit also says that there was nothing before. */
  isEdit: boolean;
}

/** One value of an entry, as a part of its description list. */
export function FieldChangeLine({ field, unit, isEdit }: FieldChangeProps): ReactNode {
  const t = useTranslations("history");
  const say = useValueWords();
  const { name } = field;
  const [before, after] = [say(name, field.before, unit), say(name, field.after, unit)];
  const hasBoth = field.before !== null && field.after !== null;
  const label = <dt className="text-muted">{t(`fields.${name}`)}</dt>;

  if (!hasBoth && (!isEdit || CIRCUMSTANCES.includes(name))) {
    return (
      <div className="flex flex-wrap gap-x-2">
        {label}
        <dd className="min-w-0 whitespace-pre-line">{field.after === null ? before : after}</dd>
      </div>
    );
  }
  const isLong = FIELDS[name] === "schedule" || before.length + after.length > 40;
  if (!isLong) {
    const b = (text: ReactNode): ReactNode => <b>{text}</b>;
    return (
      <div className="flex flex-wrap gap-x-2">
        {label}
        <dd className="min-w-0">{t.rich("fromTo", { before, after, b })}</dd>
      </div>
    );
  }
  return (
    <div className="flex flex-col gap-1">
      {label}
      <dd className="border-l-4 border-line pl-3 whitespace-pre-line">{t("was", { before })}</dd>
      <dd className="border-l-4 border-brand pl-3 whitespace-pre-line">{t("became", { after })}</dd>
    </div>
  );
}

import { useFormatter, useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { useRecord } from "@/components/record/context";
import { useItems } from "@/components/record/use-items";
import { useWords } from "@/components/record/use-words";
import type { LastEdit } from "@/lib/history/schema";
import type { Medication } from "@/lib/medications/schema";
import { type Clash, clashesOf, latestEdit } from "@/lib/offline/clashes";
import { medicationIdOf, type OutboxEntry } from "@/lib/offline/writes";
import { useName } from "./use-name";
import { useValueWords } from "./use-value-words";

function Side({
  title,
  isMine,
  children,
}: {
  title: string;
  isMine?: boolean;
  children: string;
}): ReactNode {
  return (
    <dd className={`border-l-4 pl-3 ${isMine ? "border-brand" : "border-line"}`}>
      <span className="block text-muted">{title}</span>
      <span className="whitespace-pre-line">{children}</span>
    </dd>
  );
}

/** What an unsent write says and, once it is refused, what holds in its place and by whose hand. */
export function Conflict({ entry: { write, refusal } }: { entry: OutboxEntry }): ReactNode {
  const t = useTranslations("history");
  const format = useFormatter();
  const words = useWords();
  const nameOf = useName();
  const say = useValueWords();
  const record = useRecord();
  const notes = useItems("notes") ?? [];
  const unit = record.medications.get(medicationIdOf(write) ?? "")?.unit;
  const clashes = refusal?.clashes ?? clashesOf(write, { ...record, notes }, Boolean(refusal));
  const latest = latestEdit(refusal?.edits);

  const label = (name: Clash["name"]): string =>
    name === "status" || name === "text" ? t(`conflict.${name}`) : t(`fields.${name}`);
  const stamp = ({ by, at }: LastEdit): { who: string; moment: string } => ({
    who: nameOf(by),
    moment: words.moment(Date.parse(at)),
  });

  function value(name: Clash["name"], given: unknown): string {
    if (name === "status") return t(`conflict.statuses.${given as Medication["status"]}`);
    return say(name === "text" ? "notes" : name, given, unit);
  }

  return (
    <>
      {latest && (
        <p className="text-sm">
          {t("conflict.latest", { ...stamp(latest), fields: format.list(latest.names.map(label)) })}
        </p>
      )}
      <dl className="flex flex-col gap-2 text-sm empty:hidden">
        {clashes.map(({ name, mine, current }) => (
          <div key={name} className="flex flex-col gap-1">
            <dt className="font-bold">{label(name)}</dt>
            <Side isMine title={t("conflict.mine")}>
              {value(name, mine)}
            </Side>
            {current !== undefined && <Side title={t("conflict.now")}>{value(name, current)}</Side>}
          </div>
        ))}
      </dl>
    </>
  );
}

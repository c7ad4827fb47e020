import { useTranslations } from "next-intl";
import { type ReactNode, useState } from "react";
import { useZoneWords } from "@/components/clinic/use-zone-words";
import { Button, type ButtonLook } from "@/components/ui/button";
import type { Entry } from "@/lib/diary/schema";
import { facts, useDesk } from "../desk-context";
import { useReport } from "../use-report";

export const ROWS_CLASS = "-mb-2 divide-y divide-line";

/** When a visit is, with whom and for what. */
export function VisitLine({ visit, isShort }: { visit: Entry; isShort?: boolean }): ReactNode {
  const { nameOf } = useDesk();
  const moment = useZoneWords(visit.timeZone).moment(Date.parse(visit.start));
  const parts = [moment, nameOf(visit.practitionerId)];
  if (isShort) return parts.map((part) => <p key={part}>{part}</p>);
  return <p>{facts(...parts, nameOf(visit.serviceId))}</p>;
}

interface VisitRowProps {
  visit: Pick<Entry, "id" | "patientName">;
  /** Stands before the name. */
  lead?: string | null;
  /** For two buttons, which go under the text where there is little room. */
  isWide?: boolean;
  actions: ReactNode;
  children: ReactNode;
}

/** A visit in a list of work. Its name opens it. */
export function VisitRow({ visit, lead, isWide, actions, children }: VisitRowProps): ReactNode {
  const { openVisit } = useDesk();
  return (
    <li className="flex flex-wrap items-center gap-x-2 gap-y-1 py-2">
      <div className={`min-w-0 grow ${isWide ? "basis-64" : "basis-28"}`}>
        <button
          type="button"
          className="text-left font-bold underline-offset-2 hover:underline"
          onClick={() => openVisit(visit.id)}
        >
          {lead && <span className="mr-1.5 text-brand">{lead} </span>}
          {visit.patientName}
        </button>
        <div className="text-sm text-muted">{children}</div>
      </div>
      <div className="flex flex-wrap gap-2">{actions}</div>
    </li>
  );
}

interface RowActionProps extends ButtonLook {
  visit: Pick<Entry, "patientName">;
  label: string;
  onAct(): unknown;
}

export function RowAction({
  visit,
  label,
  onAct,
  variant = "secondary",
}: RowActionProps): ReactNode {
  const { failed } = useReport();
  const [isBusy, setBusy] = useState(false);

  async function act(): Promise<void> {
    if (isBusy) return;
    setBusy(true);
    await Promise.resolve(onAct()).catch(failed);
    setBusy(false);
  }

  return (
    <Button
      size="small"
      variant={variant}
      aria-label={`${label}: ${visit.patientName}`}
      aria-busy={isBusy}
      onClick={act}
    >
      {label}
    </Button>
  );
}

interface RowsProps<Item> {
  list: { count: number; items: Item[] };
  /** How many show before the rest are asked for. */
  few: number;
  children(item: Item): ReactNode;
}

export function Rows<Item>({ list: { count, items }, few, children }: RowsProps<Item>): ReactNode {
  const t = useTranslations("diary.list");
  const [isAll, setAll] = useState(false);
  const shown = isAll ? items : items.slice(0, few);
  return (
    <>
      <ul className={ROWS_CLASS}>{shown.map(children)}</ul>
      {items.length > few && (
        <Button size="small" variant="quiet" aria-expanded={isAll} onClick={() => setAll(!isAll)}>
          {isAll ? t("fewer") : t("more", { count: items.length - few })}
        </Button>
      )}
      {isAll && count > items.length && (
        <p className="text-sm text-muted">{t("later", { count: count - items.length })}</p>
      )}
    </>
  );
}

import { Hash, PackagePlus, Pill, Undo2 } from "lucide-react";
import { useTranslations } from "next-intl";
import { type ReactNode, useState } from "react";
import { useRecord } from "@/components/record/context";
import { useWords } from "@/components/record/use-words";
import { Badge } from "@/components/ui/badge";
import { Button } from "@/components/ui/button";
import { RowList, Section } from "@/components/ui/card";
import { ChoiceGroup } from "@/components/ui/choice";
import type { Medication } from "@/lib/medications/schema";
import type { LedgerLine } from "@/lib/stock/ledger";
import { useKeeping } from "./use-keeping";

const PAGE = 20;
const ICONS = { refill: PackagePlus, count: Hash, dose: Pill };
const VIEWS = ["all", "entries"] as const;

function Line({ line, medication }: { line: LedgerLine; medication: Medication }): ReactNode {
  const t = useTranslations("stock.ledger");
  const words = useWords();
  const { can } = useRecord();
  const { enter } = useKeeping(medication);
  const { kind, id } = line;
  const Icon = ICONS[kind];
  const isEntry = kind !== "dose";
  const what = t(kind, { amount: words.amount(line.quantity, medication.unit) });
  const when = words.moment(line.at);
  return (
    <li className="flex items-start gap-3 px-4 py-3">
      <Icon aria-hidden className={`mt-1 ${isEntry ? "text-brand" : "text-muted"}`} size={22} />
      <div className="flex min-w-0 flex-1 flex-col items-start">
        <p className={isEntry ? "font-bold" : ""}>{what}</p>
        <p className="text-sm text-muted">{when}</p>
        {line.expiresOn && (
          <p className="text-sm text-muted">
            {t("expires", { date: words.date(line.expiresOn, "full") })}
          </p>
        )}
        {line.isShort && (
          <Badge tone="warn" icon={Hash}>
            {t("short")}
          </Badge>
        )}
        {isEntry && can("stock:keep") && (
          <Button
            variant="quiet"
            size="small"
            icon={Undo2}
            className="-mb-2 -ml-3.5"
            aria-label={t("undoLabel", { what, when })}
            onClick={() => enter({ kind: "undo", replaces: id })}
          >
            {t("undo")}
          </Button>
        )}
      </div>
      <p className="max-w-[40%] text-right">
        <span className="block font-bold tabular-nums">{words.number(line.after)}</span>{" "}
        <span className="block text-xs text-muted">{t("after")}</span>
      </p>
    </li>
  );
}

interface LedgerSectionProps {
  medication: Medication;
  lines: readonly LedgerLine[];
}

/** Newest first, each line with the figure that it left. */
export function LedgerSection({ medication, lines }: LedgerSectionProps): ReactNode {
  const t = useTranslations("stock.ledger");
  const [view, setView] = useState<(typeof VIEWS)[number]>("all");
  const [count, setCount] = useState(PAGE);
  const listed = lines.filter(({ kind }) => view === "all" || kind !== "dose").reverse();
  return (
    <Section title={t("title")}>
      {lines.some(({ kind }) => kind === "dose") && (
        <ChoiceGroup
          inline
          hideLegend
          legend={t("show")}
          options={VIEWS.map((value) => ({ value, label: t(`view.${value}`) }))}
          value={view}
          onChange={setView}
        />
      )}
      <RowList>
        {listed.slice(0, count).map((line) => (
          <Line key={line.id} line={line} medication={medication} />
        ))}
      </RowList>
      {listed.length > count && (
        <Button variant="soft" onClick={() => setCount(count + 5 * PAGE)}>
          {t("earlier")}
        </Button>
      )}
      <p className="text-sm text-muted">{t("how")}</p>
    </Section>
  );
}

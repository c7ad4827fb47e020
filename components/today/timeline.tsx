import { ChevronDown, TriangleAlert } from "lucide-react";
import { useTranslations } from "next-intl";
import { type ReactNode, useState } from "react";
import { useWords } from "@/components/record/use-words";
import { useLocalTime } from "@/components/travel/use-device-zone";
import { Badge } from "@/components/ui/badge";
import { CARD_CLASS } from "@/components/ui/card";
import { isDisputed } from "@/lib/dosing/answers";
import { partOfDay } from "@/lib/dosing/timing";
import { type AsNeededDose, type Block, type MedicineDose, toBlocks } from "@/lib/offline/days";
import { MedicineButton, useDoseDetail } from "./dose-row";
import { AsNeededSheet, DoseSheet } from "./sheets";
import { overallStatus, shownStatus, StatusBadge } from "./status-badge";

interface BlockCardProps {
  block: Block;
  now: number;
  onChoose: (dose: MedicineDose) => void;
}

function BlockCard({ block, now, onChoose }: BlockCardProps): ReactNode {
  const t = useTranslations("today");
  const time = useWords().time(block.dueAt);
  const localTime = useLocalTime()(block.dueAt);
  const detail = useDoseDetail();
  const statuses = block.doses.map((dose) => shownStatus(dose, now));
  const status = overallStatus(statuses) ?? "upcoming";
  const isMixed = statuses.some((each) => each !== status);
  const taken = statuses.filter((each) => each === "taken").length;
  const count = block.doses.length;
  const only = count === 1 && block.doses[0];
  const contents = only ? only.medication.name : t("medicines", { count });
  const [chosen, setChosen] = useState<boolean | null>(null);
  const hasDispute = block.doses.some(({ standing }) => isDisputed(standing));
  const isOpen = chosen ?? (status === "missed" || hasDispute);

  // It stays open after an answer, so that the result shows and focus has somewhere to return.
  function choose(dose: MedicineDose): void {
    setChosen(true);
    onChoose(dose);
  }

  return (
    <div className={CARD_CLASS}>
      <button
        type="button"
        aria-expanded={isOpen}
        onClick={() => setChosen(!isOpen)}
        className="flex min-h-18 w-full flex-wrap items-center gap-x-3 gap-y-1 rounded-2xl px-3 py-2 text-left"
      >
        <span className="font-bold tabular-nums">{time}</span>
        <span className="min-w-0 flex-[1_1_7rem]">
          <span className="block font-bold">{t(`parts.${partOfDay(time)}`)}</span>
          <span className="line-clamp-2 text-sm wrap-anywhere text-muted">
            {isMixed && taken > 0 ? t("takenOf", { taken, count }) : contents}
          </span>
          {localTime && <span className="block text-sm text-muted">{localTime}</span>}
        </span>
        {status === "upcoming" ? (
          <ChevronDown aria-hidden className={`text-muted ${isOpen ? "rotate-180" : ""}`} />
        ) : (
          <StatusBadge status={status} isPartial={isMixed} />
        )}
      </button>
      {isOpen && (
        <ul className="mx-3 border-t border-line py-1.5">
          {block.doses.map((dose) => (
            <li key={dose.id}>
              <MedicineButton
                medication={dose.medication}
                detail={detail(dose)}
                onClick={() => choose(dose)}
              >
                {isMixed && <StatusBadge status={shownStatus(dose, now)} />}
              </MedicineButton>
            </li>
          ))}
        </ul>
      )}
    </div>
  );
}

function AsNeededCard({ dose, onChoose }: { dose: AsNeededDose; onChoose: () => void }): ReactNode {
  const t = useTranslations("today.asNeeded");
  const words = useWords();
  const amount = words.amount(dose.quantity ?? 0, dose.medication.unit);
  return (
    <div className={`${CARD_CLASS} flex items-center gap-3 px-3 py-1`}>
      <span className="font-bold tabular-nums">{words.time(Date.parse(dose.at))}</span>
      <div className="min-w-0 flex-1">
        <MedicineButton
          medication={dose.medication}
          detail={t("taken", { amount })}
          onClick={onChoose}
        >
          {dose.overLimit && (
            <Badge tone="warn" icon={TriangleAlert}>
              {t("flag")}
            </Badge>
          )}
        </MedicineButton>
      </div>
    </div>
  );
}

function NowLine({ now }: { now: number }): ReactNode {
  const t = useTranslations("today");
  return (
    <p className="flex items-center gap-2 text-xs font-bold text-bad">
      {t("nowLine", { time: useWords().time(now) })}
      <span aria-hidden className="h-0.5 flex-1 bg-bad" />
    </p>
  );
}

export interface TimelineRow {
  key: string;
  at: number;
  node: ReactNode;
}

interface TimelineProps {
  doses: MedicineDose[];
  asNeeded: AsNeededDose[];
  now: number;
  isToday: boolean;
  /** What else the day holds, such as visits. */
  others?: TimelineRow[];
}

/** One day from midnight to midnight. Any dose on it can be opened and corrected. */
export function Timeline({ doses, asNeeded, now, isToday, others = [] }: TimelineProps): ReactNode {
  const [openId, setOpenId] = useState<string | null>(null);
  const openDose = doses.find((dose) => dose.id === openId);
  const openAsNeeded = asNeeded.find((dose) => dose.id === openId);
  const close = (): void => setOpenId(null);

  const rows = [
    ...toBlocks(doses).map((block) => ({
      key: String(block.dueAt),
      at: block.dueAt,
      node: <BlockCard block={block} now={now} onChoose={(dose) => setOpenId(dose.id)} />,
    })),
    ...asNeeded.map((dose) => ({
      key: dose.id,
      // A dose that was taken this minute lies before the line, although `now` is rounded down.
      at: Math.floor(Date.parse(dose.at) / 60_000) * 60_000,
      node: <AsNeededCard dose={dose} onChoose={() => setOpenId(dose.id)} />,
    })),
    ...others,
    ...(isToday ? [{ key: "now", at: now, node: <NowLine now={now} /> }] : []),
  ].sort((a, b) => a.at - b.at);

  return (
    <>
      <ol className="flex flex-col gap-2.5">
        {rows.map(({ key, node }) => (
          <li key={key}>{node}</li>
        ))}
      </ol>
      {openDose && <DoseSheet dose={openDose} onClose={close} />}
      {openAsNeeded && (
        <AsNeededSheet medication={openAsNeeded.medication} former={openAsNeeded} onClose={close} />
      )}
    </>
  );
}

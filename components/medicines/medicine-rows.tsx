import { BellOff, CalendarClock, ChevronRight } from "lucide-react";
import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { Thumbnail } from "@/components/photos/thumbnail";
import { useRecord } from "@/components/record/context";
import { useWords } from "@/components/record/use-words";
import { useScheduleWords } from "@/components/schedule/use-schedule-words";
import { Link } from "@/components/shell/navigation";
import { StockBadges } from "@/components/stock/stock-badges";
import { Badge } from "@/components/ui/badge";
import { RowList } from "@/components/ui/card";
import type { Schedule } from "@/lib/dosing/schema";
import type { Standing } from "@/lib/medications/form/standing";
import type { Medication } from "@/lib/medications/schema";
import { medicineTitle } from "@/lib/medications/words";
import type { LocalStock } from "@/lib/offline/stock";
import { StandingBadge } from "./standing-badge";

export interface Listed {
  medication: Medication;
  standing: Standing;
  schedule: Schedule | null;
  stock?: LocalStock;
}

function MedicineRow({ medication, standing, schedule, stock }: Listed): ReactNode {
  const t = useTranslations("medicines.list");
  const { today, can } = useRecord();
  const words = useWords();
  const scheduleWords = useScheduleWords();
  const isActive = standing === "active";
  const isToReview = standing === "draft" && can("medications:edit");
  const href = isToReview ? "/medicines/review" : `/medicines/view?id=${medication.id}`;
  return (
    <li>
      <Link href={href} className="flex min-h-18 items-center gap-3 rounded-2xl py-3 pr-2 pl-3">
        <Thumbnail medication={medication} />
        <span className="min-w-0 flex-1">
          <span className="block font-bold">{medicineTitle(medication)}</span>
          {schedule && standing !== "draft" && (
            <span className="block text-sm text-muted">
              {scheduleWords.brief(schedule, medication.unit)}
            </span>
          )}
          <span className="mt-1 flex flex-wrap gap-1.5 empty:hidden">
            {!isActive && <StandingBadge standing={standing} />}
            {isActive && schedule && schedule.start > today && (
              <Badge tone="info" icon={CalendarClock}>
                {t("starts", { date: words.date(schedule.start, "short") })}
              </Badge>
            )}
            {stock && <StockBadges stock={stock} />}
            {isActive && !medication.remindersOn && (
              <Badge tone="plain" icon={BellOff}>
                {t("silent")}
              </Badge>
            )}
          </span>
        </span>
        <ChevronRight aria-hidden className="text-muted" />
      </Link>
    </li>
  );
}

export function MedicineRows({ items }: { items: readonly Listed[] }): ReactNode {
  return (
    <RowList>
      {items.map((item) => (
        <MedicineRow key={item.medication.id} {...item} />
      ))}
    </RowList>
  );
}

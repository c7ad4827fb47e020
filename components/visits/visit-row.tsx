import { ChevronRight } from "lucide-react";
import { useLocale, useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { Link } from "@/components/shell/navigation";
import type { Visit } from "@/lib/visits/visit";
import { useVisitWords } from "./use-visit-words";
import { VisitBadges } from "./visit-badges";

/** A calendar's leaf. Its size is fixed, since the date stands beside it in words. */
function DateLeaf({ date, isAhead }: { date: string; isAhead: boolean }): ReactNode {
  const month = new Date(date).toLocaleDateString(useLocale(), { month: "short", timeZone: "UTC" });
  const look = isAhead ? "bg-soft text-brand" : "bg-page text-muted";
  return (
    <span
      aria-hidden
      className={`flex size-[56px] flex-none flex-col items-center justify-center self-start rounded-xl leading-none font-bold ${look}`}
    >
      <span className="text-[24px]">{Number(date.slice(8))}</span>
      <span className="text-[14px] uppercase">{month.replace(".", "")}</span>
    </span>
  );
}

export function VisitRow({ visit }: { visit: Visit }): ReactNode {
  const t = useTranslations("visits");
  const { date, brief, countdown, whoAndWhere } = useVisitWords(visit);
  const { reason, status } = visit.clinic ?? {};
  const hasReason = reason && (status === "cancelled" || status === "declined");
  return (
    <li>
      <Link
        href={`/visits/view?id=${visit.id}`}
        className="flex items-center gap-[12px] rounded-2xl p-[12px]"
      >
        <DateLeaf date={date} isAhead={countdown !== null} />
        <span className="flex min-w-0 flex-1 flex-col text-sm wrap-anywhere">
          <span className="text-base font-bold">{visit.title}</span>
          <span>{brief}</span>
          <span className="text-muted">{whoAndWhere}</span>
          {hasReason && <span className="line-clamp-3">{t("reason", { reason })}</span>}
          <span className="flex flex-wrap items-center gap-x-2">
            {countdown && <span className="mt-1 font-bold text-brand">{countdown}</span>}
            <VisitBadges visit={visit} />
          </span>
        </span>
        <ChevronRight aria-hidden className="text-muted" />
      </Link>
    </li>
  );
}

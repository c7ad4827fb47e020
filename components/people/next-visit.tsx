import { CalendarDays } from "lucide-react";
import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { useRecord } from "@/components/record/context";
import { useWords } from "@/components/record/use-words";
import { Link } from "@/components/shell/navigation";
import { useVisits } from "@/components/visits/use-visits";
import { shelfOf } from "@/lib/visits/visit";

export function NextVisit({ now }: { now: number }): ReactNode {
  const t = useTranslations("visits");
  const { patient } = useRecord();
  const { moment } = useWords();
  const visit = useVisits()?.find((each) => shelfOf(each, now) === "upcoming");
  if (!visit) return null;
  return (
    <Link
      href={`/visits/view?id=${visit.id}&for=${patient.id}`}
      className="flex min-h-11 items-center gap-2 rounded-xl text-sm"
    >
      <CalendarDays aria-hidden className="text-brand" />
      <span className="min-w-0">
        <span className="link">{t("next")}</span>: {moment(visit.start)}
      </span>
    </Link>
  );
}

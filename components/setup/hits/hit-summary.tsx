import { Phone, TriangleAlert } from "lucide-react";
import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { useZoneWords } from "@/components/clinic/use-zone-words";
import { Badge } from "@/components/ui/badge";
import type { Hit } from "@/lib/booking/hits/schema";

export function HitSummary({ hit }: { hit: Hit }): ReactNode {
  const { visit, patientName, phone, hasApp, causes } = hit;
  const t = useTranslations("setup.hits");
  const { moment } = useZoneWords(visit.timeZone);
  const facts = [moment(Date.parse(visit.start)), visit.service.name, visit.practitioner];
  return (
    <div className="min-w-0 flex-[1_1_14rem]">
      <p className="flex flex-wrap items-center gap-x-2 gap-y-1 font-bold">
        {patientName}
        <Badge tone="warn" icon={TriangleAlert}>
          {t(`causes.${causes[0]!}`)}
        </Badge>
        {!hasApp && (
          <Badge tone="plain" icon={Phone}>
            {phone ? t("call", { phone }) : t("noApp")}
          </Badge>
        )}
      </p>
      <p className="text-sm text-muted">{facts.join(" · ")}</p>
    </div>
  );
}

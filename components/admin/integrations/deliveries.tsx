import { Check, Clock, type LucideIcon, X } from "lucide-react";
import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { useMoment } from "@/components/accounts/use-moment";
import { Badge, type Tone } from "@/components/ui/badge";
import type { Delivery } from "@/lib/webhooks/schema";

const LOOKS: Record<Delivery["state"], { tone: Tone; icon: LucideIcon }> = {
  waiting: { tone: "warn", icon: Clock },
  delivered: { tone: "ok", icon: Check },
  givenUp: { tone: "bad", icon: X },
};

export function Deliveries({ deliveries }: { deliveries: Delivery[] }): ReactNode {
  const t = useTranslations("integrations.deliveries");
  const moment = useMoment();
  if (deliveries.length === 0) return <p className="text-sm text-muted">{t("none")}</p>;
  return (
    <ul aria-label={t("title")} className="flex flex-col gap-1.5 text-sm">
      {deliveries.map(({ id, type, createdAt, state, outcome, sendAt }) => (
        <li key={id} className="flex flex-wrap items-center gap-x-3">
          <Badge {...LOOKS[state]}>{t(state)}</Badge>
          <span>{type}</span>
          <span className="text-muted">{moment(createdAt)}</span>
          {outcome && state !== "delivered" && (
            <span className="basis-full text-muted">
              {t("outcome", { outcome })} {sendAt && t("next", { when: moment(sendAt) })}
            </span>
          )}
        </li>
      ))}
    </ul>
  );
}

import { Check, Clock, Minus, Send, TriangleAlert } from "lucide-react";
import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { useWords } from "@/components/record/use-words";
import { Badge } from "@/components/ui/badge";
import { Button } from "@/components/ui/button";
import { RowList } from "@/components/ui/card";
import { Notice } from "@/components/ui/notice";
import { Loading } from "@/components/ui/states";
import type { Delivery } from "@/lib/reminders/schema";
import type { Deliveries } from "./use-deliveries";

const LOOKS = {
  shown: { tone: "ok", icon: Check },
  accepted: { tone: "info", icon: Send },
  waiting: { tone: "plain", icon: Clock },
  cancelled: { tone: "plain", icon: Minus },
  failed: { tone: "warn", icon: TriangleAlert },
} as const;

export function progressOf({ state, shownAt }: Delivery): keyof typeof LOOKS {
  if (shownAt) return "shown";
  return state === "accepted" || state === "waiting" || state === "cancelled" ? state : "failed";
}

interface RowProps {
  delivery: Delivery;
  /** This browser's subscription, where it is known. */
  subscriptionId: string | undefined;
}

function DeliveryRow({ delivery, subscriptionId }: RowProps): ReactNode {
  const t = useTranslations("reminders.deliveries");
  const { kind, state, ringAt } = delivery;
  const progress = progressOf(delivery);
  const sentTo = delivery.subscriptionId;
  const isElsewhere = subscriptionId && sentTo && sentTo !== subscriptionId;
  const what = t(`kind.${kind}`);
  const hasCause = state !== "accepted" && state !== "waiting" && state !== "cancelled";
  return (
    <li className="px-4 py-3">
      <div className="flex flex-wrap items-center justify-between gap-3">
        <div className="min-w-0">
          <p className="font-bold">{useWords().moment(Date.parse(ringAt))}</p>
          <p className="text-sm text-muted">{isElsewhere ? t("elsewhere", { what }) : what}</p>
        </div>
        <span className="flex flex-none">
          <Badge {...LOOKS[progress]}>{t(`progress.${progress}`)}</Badge>
        </span>
      </div>
      {hasCause && <p className="mt-1 text-sm text-warn">{t(`cause.${state}`)}</p>}
    </li>
  );
}

interface ListProps extends Pick<RowProps, "subscriptionId"> {
  deliveries: Deliveries;
  reload(): void;
}

export function DeliveryList({ deliveries, subscriptionId, reload }: ListProps): ReactNode {
  const t = useTranslations("reminders.deliveries");
  if (!deliveries) return <Loading label={t("loading")} />;
  if (deliveries.outcome !== "ok") {
    return (
      <Notice tone="info" title={t(deliveries.outcome === "offline" ? "offline" : "error")}>
        <Button size="small" variant="secondary" onClick={reload}>
          {t("retry")}
        </Button>
      </Notice>
    );
  }
  const { items } = deliveries.value;
  if (items.length === 0) return <p className="text-muted">{t("empty")}</p>;
  return (
    <>
      <RowList>
        {items.map((delivery) => (
          <DeliveryRow key={delivery.id} delivery={delivery} subscriptionId={subscriptionId} />
        ))}
      </RowList>
      <p className="text-sm text-muted">{t("legend")}</p>
    </>
  );
}

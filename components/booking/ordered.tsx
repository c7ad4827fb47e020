import { CalendarCheck } from "lucide-react";
import { useTranslations } from "next-intl";
import { type ReactNode, useEffect, useState } from "react";
import { useSync } from "@/components/record/context";
import { useItems } from "@/components/record/use-items";
import { LinkButton } from "@/components/shell/navigation";
import { Screen } from "@/components/shell/screen";
import { EmptyState, Loading } from "@/components/ui/states";
import { byId, giversOf } from "@/lib/booking/finding";
import type { Directory } from "@/lib/clinic/schema";
import { BookService } from "./book-service";
import { CallLinks } from "./call-links";
import type { Flow } from "./flow";
import type { Placing } from "./use-placing";

interface OrderedProps {
  directory: Directory;
  flow: Flow;
  placing: Placing;
}

/** Books what a clinician ordered, or what is due. */
export function Ordered({ directory, flow, placing }: OrderedProps): ReactNode {
  const t = useTranslations("booking");
  const loading = useTranslations("common")("loading");
  const order = byId(useItems("visitOrders") ?? [], flow.order);
  const service = byId(directory.services, order?.serviceId);
  // A push can be quicker than the sync that brings its order.
  const { syncNow } = useSync();
  const [isSynced, setIsSynced] = useState(false);
  useEffect(() => void syncNow().then(() => setIsSynced(true)), [syncNow]);

  const isOnline =
    service?.isArchived === false &&
    giversOf(directory, service.id).length > 0 &&
    !(order?.isAutomatic && service.booking === "staffOnly");
  if (order?.state === "open" && isOnline) {
    return <BookService {...{ directory, flow, placing, service, order }} />;
  }
  const state = order?.state === "open" || order?.state === "booked" ? order.state : "gone";
  return (
    <Screen title={t("title")} back="/visits">
      {!order && !isSynced ? (
        <Loading label={loading} />
      ) : (
        <EmptyState icon={CalendarCheck} title={t(`ordered.${state}`)} text={order?.service}>
          {state === "open" ? (
            <CallLinks sites={directory.sites} />
          ) : (
            <LinkButton href="/visits">{t("capped.see")}</LinkButton>
          )}
        </EmptyState>
      )}
    </Screen>
  );
}

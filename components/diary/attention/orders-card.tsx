import { ClipboardPen } from "lucide-react";
import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { useZoneWords } from "@/components/clinic/use-zone-words";
import { bookingPath, deskPath } from "@/components/registry/desk/paths";
import { buttonClass } from "@/components/ui/button";
import { useDueWords } from "@/components/visit-orders/use-due-words";
import type { Backlog } from "@/lib/diary/schema";
import { diaryZone } from "@/lib/diary/working";
import { facts, useDesk } from "../desk-context";
import { Rows } from "../panels/visit-row";
import { PhoneLink } from "../phone-link";
import { AttentionCard } from "./attention-card";

export function OrdersCard({ orders }: Pick<Backlog, "orders">): ReactNode {
  const t = useTranslations("diary");
  const { directory, nameOf } = useDesk();
  const { today } = useZoneWords(diaryZone(directory.sites, directory.practitioners));
  const due = useDueWords(today);
  return (
    <AttentionCard
      icon={ClipboardPen}
      title={t("orders.title")}
      count={orders.count}
      text={t("orders.text")}
    >
      <Rows list={orders} few={5}>
        {(order) => (
          <li key={order.id} className="flex items-center gap-2 py-2">
            <div className="min-w-0 grow">
              <a
                href={deskPath(order.patientId)}
                className="font-bold underline-offset-2 hover:underline"
              >
                {order.patientName}
              </a>
              <div className="text-sm text-muted">
                <p>{facts(nameOf(order.serviceId), nameOf(order.practitionerId), due(order))}</p>
                {order.phone ? <PhoneLink phone={order.phone} /> : t("calls.noPhone")}
              </div>
            </div>
            <a
              href={bookingPath(order.patientId, order.serviceId)}
              aria-label={`${t("book.open")}: ${order.patientName}`}
              className={buttonClass({
                size: "small",
                variant: "secondary",
                className: "flex-none",
              })}
            >
              {t("book.open")}
            </a>
          </li>
        )}
      </Rows>
    </AttentionCard>
  );
}

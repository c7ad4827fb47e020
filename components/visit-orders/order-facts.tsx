import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { useRecord } from "@/components/record/context";
import type { VisitOrder } from "@/lib/visit-orders/schema";
import { useDueWords } from "./use-due-words";

/** When an order or a recall is due, who asked for it and what they wrote. */
export function OrderFacts({ order }: { order: VisitOrder }): ReactNode {
  const t = useTranslations("booking.orders");
  const due = useDueWords(useRecord().today)(order);
  return (
    <div className="text-sm">
      {due && <p className="font-bold">{due}</p>}
      {order.orderedBy && <p>{t("askedBy", { name: order.orderedBy })}</p>}
      {order.note && <p className="whitespace-pre-line">“{order.note}”</p>}
    </div>
  );
}

import { CalendarClock, ClipboardPen } from "lucide-react";
import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { useRecord } from "@/components/record/context";
import { useItems } from "@/components/record/use-items";
import { LinkButton } from "@/components/shell/navigation";
import { Button } from "@/components/ui/button";
import { Card, Section } from "@/components/ui/card";
import { useToast } from "@/components/ui/toast";
import { itemWrite } from "@/lib/offline/items";
import { addDays } from "@/lib/platform/time/days";
import type { VisitOrder } from "@/lib/visit-orders/schema";
import { OrderFacts } from "./order-facts";

/** A recall that is further off than this does not press. */
const SOON_DAYS = 30;

function DueCard({ order }: { order: VisitOrder }): ReactNode {
  const t = useTranslations("booking.orders");
  const { patient, today, can, save } = useRecord();
  const toast = useToast();
  const { id, kind, service, dueOn } = order;
  const isSoon = kind === "order" || (dueOn ?? "") <= addDays(today, SOON_DAYS);
  const Icon = kind === "order" ? ClipboardPen : CalendarClock;

  function setEnded(isEnded: boolean): Promise<void> {
    return save(
      itemWrite("visitOrders", {
        patientId: patient.id,
        itemId: id,
        label: t("title"),
        request: { method: "PATCH", path: `/visit-orders/${id}`, body: { isEnded } },
        shows: { state: isEnded ? "dismissed" : "open" },
      }),
    );
  }

  async function dismiss(): Promise<void> {
    await setEnded(true);
    toast({ text: t("dismissed"), undo: () => setEnded(false) });
  }

  return (
    <Card role="group" aria-label={service} className="flex flex-col gap-3">
      <div className="flex gap-3">
        <Icon aria-hidden size={26} className="mt-0.5 text-brand" />
        <div className="min-w-0">
          <h3 className="font-bold">{service}</h3>
          <div className="text-muted">
            <OrderFacts order={order} />
          </div>
        </div>
      </div>
      <div className="flex flex-wrap gap-2">
        <LinkButton
          href={`/visits/book?order=${id}`}
          variant={isSoon ? "secondary" : "soft"}
          size="small"
          className="flex-auto"
        >
          {t("choose")}
        </LinkButton>
        {can("visitOrders:end") && (
          <Button variant="quiet" size="small" onClick={() => void dismiss()}>
            {t("dismiss")}
          </Button>
        )}
      </div>
    </Card>
  );
}

/** The visits that are still to be booked: orders first, then recalls by their dates. */
export default function DueCards(): ReactNode {
  const t = useTranslations("booking.orders");
  const rank = ({ kind, dueOn }: VisitOrder): string => `${kind} ${dueOn ?? "z"}`;
  const open = (useItems("visitOrders") ?? [])
    .filter(({ state }) => state === "open")
    .sort((a, b) => rank(a).localeCompare(rank(b)));
  if (open.length === 0) return null;
  return (
    <Section title={t("title")}>
      {open.map((order) => (
        <DueCard key={order.id} order={order} />
      ))}
    </Section>
  );
}

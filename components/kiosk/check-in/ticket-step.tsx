import { Clock } from "lucide-react";
import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { useZoneWords } from "@/components/clinic/use-zone-words";
import { Button } from "@/components/ui/button";
import { Card } from "@/components/ui/card";
import { Notice } from "@/components/ui/notice";
import type { Ticket } from "@/lib/kiosk/schema";
import { MINUTE } from "@/lib/platform/time/zone";
import { Heading } from "../frame";

interface TicketStepProps {
  ticket: Ticket;
  isDoubted: boolean;
  onDone: () => void;
}

export function TicketStep({ ticket, isDoubted, onDone }: TicketStepProps): ReactNode {
  const t = useTranslations("kiosk.ticket");
  const wait = useZoneWords("UTC").duration(ticket.waitMinutes * MINUTE);
  return (
    <>
      <Heading>{t("title")}</Heading>
      <Card className="flex flex-col items-center gap-2 py-6 text-center">
        <p>{t("number")}</p>
        <p className="text-[min(9rem,32vw)] leading-none font-bold text-brand">{ticket.ticket}</p>
        <p className="flex items-center gap-2 font-bold">
          <Clock aria-hidden size="1.1em" className="max-sm:hidden" />
          {ticket.waitMinutes > 0 ? t("wait", { wait }) : t("soon")}
        </p>
        <p className="text-sm text-muted">{t("text")}</p>
      </Card>
      {isDoubted && <Notice tone="info" title={t("doubted")} />}
      <Button size="large" onClick={onDone}>
        {t("done")}
      </Button>
    </>
  );
}

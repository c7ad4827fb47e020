import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { Card } from "@/components/ui/card";
import { QrCode } from "@/components/ui/qr-code";
import type { Appointment } from "@/lib/booking/schema";

export function CheckInCode({ visit }: { visit: Appointment }): ReactNode {
  const t = useTranslations("kiosk.pass");
  return (
    <div className="flex flex-col items-center gap-2 text-center">
      <QrCode text={visit.checkInCode} label={t("label")} />
      <p className="text-sm text-muted">{t("text")}</p>
    </div>
  );
}

/** A visit's code for the kiosk, and after that its ticket. Both come from the device's own copy. */
export function CheckInQr({ visit }: { visit: Appointment }): ReactNode {
  const t = useTranslations("kiosk.pass");
  const { status, ticket, siteId, service } = visit;
  if (ticket && status === "arrived") {
    return (
      <Card className="flex flex-col items-center gap-1 text-center">
        <h2 className="font-bold">{t("ticket")}</h2>
        <p className="text-[4rem] leading-none font-bold text-brand">{ticket}</p>
        <p className="text-sm text-muted">{t("ticketText")}</p>
      </Card>
    );
  }
  if (status !== "booked" || !siteId || service.mode !== "inPerson") return null;
  return (
    <Card className="flex flex-col items-center gap-2 text-center">
      <h2 className="text-lg font-bold">{t("title")}</h2>
      <CheckInCode visit={visit} />
    </Card>
  );
}

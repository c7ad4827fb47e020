import { CalendarCheck, ClipboardList, Hourglass } from "lucide-react";
import { useTranslations } from "next-intl";
import { type ReactNode, useEffect } from "react";
import { LinkButton, navigate } from "@/components/shell/navigation";
import { Screen } from "@/components/shell/screen";
import { TONE_CLASSES } from "@/components/ui/badge";
import { Card } from "@/components/ui/card";
import { Notice } from "@/components/ui/notice";
import type { Appointment } from "@/lib/booking/schema";
import { When } from "./summary";

interface DoneProps {
  id: string;
  /** The server's answer. After a reload there is none, and the visit's own page takes over. */
  placed: Appointment | null;
  isMove: boolean;
}

export function Done({ id, placed, isMove }: DoneProps): ReactNode {
  const t = useTranslations("booking");
  const href = `/visits/view?id=${encodeURIComponent(id)}&placed=1`;
  const visit = placed?.id === id ? placed : null;
  useEffect(() => {
    if (!visit) navigate(href, { replace: true });
  }, [visit, href]);
  if (!visit) return null;

  const { start, timeZone, service, practitioner, site } = visit;
  const isRequest = visit.status === "requested";
  const Icon = isRequest ? Hourglass : CalendarCheck;
  const tone = TONE_CLASSES[isRequest ? "warn" : "ok"];
  const outcome = isMove ? "moved" : "booked";
  const footer = (
    <>
      <LinkButton replace href={href}>
        {t("done.see")}
      </LinkButton>
      <LinkButton replace href="/visits" variant="secondary">
        {t("done.close")}
      </LinkButton>
    </>
  );
  return (
    <Screen
      title={t(`done.${isRequest ? "requested" : outcome}`)}
      back={() => navigate("/visits", { replace: true })}
      footer={footer}
    >
      <Card className="flex flex-col items-center gap-2 py-6 text-center">
        <span className={`flex size-20 items-center justify-center rounded-full ${tone}`}>
          <Icon aria-hidden size={40} />
        </span>
        <When start={start} zone={timeZone} />
        <p>{service.name}</p>
        <p className="text-muted">{[practitioner, site?.name].filter(Boolean).join(" · ")}</p>
      </Card>
      {isRequest && <p>{t("done.waiting")}</p>}
      {service.preparation && (
        <Notice tone="info" icon={ClipboardList} title={t("summary.preparation")}>
          <p className="whitespace-pre-line">{service.preparation}</p>
        </Notice>
      )}
    </Screen>
  );
}

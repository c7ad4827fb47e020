import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { Notice } from "@/components/ui/notice";
import type { Appointment } from "@/lib/booking/schema";
import { CallLinks } from "./call-links";
import { useChangeRights } from "./use-change-rights";
import { useKeptDirectory } from "./use-kept-directory";

function AnySite(): ReactNode {
  return <CallLinks sites={useKeptDirectory().value?.sites ?? []} />;
}

/** Why a visit cannot be changed here, and whom to ring. */
export function AskReception({ visit }: { visit: Appointment }): ReactNode {
  const t = useTranslations("booking.changes");
  const { isComing, canCancel } = useChangeRights(visit);
  if (!isComing) return <Notice tone="info">{t("over")}</Notice>;
  return (
    <>
      <Notice tone="info">
        {canCancel ? t("staffOnly") : t("tooLate", { hours: visit.cancelHours })}
      </Notice>
      {visit.site?.phone ? <CallLinks sites={[visit.site]} /> : <AnySite />}
    </>
  );
}

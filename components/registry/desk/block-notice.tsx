import { CalendarOff, UserX } from "lucide-react";
import { useFormatter, useTranslations } from "next-intl";
import { type ReactNode, useCallback } from "react";
import { useTask } from "@/components/accounts/form/use-task";
import { RemoteState } from "@/components/accounts/remote-state";
import { useMe } from "@/components/accounts/staff/me";
import { useRemote } from "@/components/accounts/use-remote";
import { ClinicFailure } from "@/components/clinic/failure";
import { useZoneWords } from "@/components/clinic/use-zone-words";
import { Button } from "@/components/ui/button";
import { Notice } from "@/components/ui/notice";
import { useToast } from "@/components/ui/toast";
import { request } from "@/lib/accounts/client/request";
import type { Standing } from "@/lib/booking/schema";
import { holdsForClinic } from "@/lib/platform/access/policy";
import { instantToWall } from "@/lib/platform/time/zone";
import { deviceZone } from "../use-details-form";

/** The no-shows that have closed online booking, or that count towards closing it. */
export function BlockNotice({ patientId }: { patientId: string }): ReactNode {
  const t = useTranslations("registry.block");
  const format = useFormatter();
  const words = useZoneWords("UTC");
  const toast = useToast();
  const { roles } = useMe();
  const { run, busy, failure } = useTask();
  const path = `/api/v1/patients/${patientId}/booking-block`;
  const standing = useRemote(useCallback(() => request<Standing>("GET", path), [path]));
  if (!standing.value) return standing.failure && <RemoteState remote={standing} />;

  async function lift(): Promise<void> {
    await request("DELETE", path);
    toast({ text: t("lifted") });
    standing.reload();
  }

  const day = (at: string): string => words.date(instantToWall(Date.parse(at), deviceZone()).date);
  const { blockedUntil, noShows } = standing.value;
  if (noShows.length === 0) return null;
  const reason = t("reason", { count: noShows.length, list: format.list(noShows.map(day)) });
  if (!blockedUntil)
    return (
      <Notice tone="info" icon={UserX}>
        {reason}
      </Notice>
    );
  return (
    <Notice tone="bad" icon={CalendarOff} title={t("title", { until: day(blockedUntil) })}>
      <p>
        {reason} {t("text")}
      </p>
      <ClinicFailure failure={failure} />
      {holdsForClinic(roles, "appointments:pardon") && (
        <Button variant="secondary" size="small" disabled={busy} onClick={() => run(lift)}>
          {t("lift")}
        </Button>
      )}
    </Notice>
  );
}

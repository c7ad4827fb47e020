import { CalendarCheck } from "lucide-react";
import { useTranslations } from "next-intl";
import { type ReactNode, useCallback } from "react";
import { useRemote } from "@/components/accounts/use-remote";
import { moveHref } from "@/components/booking/flow";
import { useChangeRights } from "@/components/booking/use-change-rights";
import { useZoneWords } from "@/components/clinic/use-zone-words";
import { LinkRow } from "@/components/shell/link-row";
import { RowList } from "@/components/ui/card";
import { request } from "@/lib/accounts/client/request";
import type { Appointment, Slot } from "@/lib/booking/schema";

/** Only freed times are offered, so nobody should wait for one that is there to be taken. */
export function FreeNow({ visit }: { visit: Appointment }): ReactNode {
  const t = useTranslations("waitlist.freeNow");
  const { today: from, moment } = useZoneWords(visit.timeZone);
  const { canMove } = useChangeRights(visit);
  const { id, serviceId, practitionerId, siteId, start } = visit;
  const filter = { serviceId, practitionerId, ...(siteId && { siteId }) };
  const query = `${new URLSearchParams({ ...filter, from, to: start.slice(0, 10), limit: "1" })}`;
  const { value } = useRemote(
    useCallback(() => request<{ items: Slot[] }>("GET", `/api/v1/slots?${query}`), [query]),
  );
  const first = value?.items[0];
  if (!canMove || !first || Date.parse(first.start) >= Date.parse(start)) return null;
  return (
    <RowList>
      <LinkRow
        href={moveHref(id, first.start)}
        icon={CalendarCheck}
        title={t("title")}
        hint={moment(Date.parse(first.start))}
      />
    </RowList>
  );
}

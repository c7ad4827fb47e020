import {
  Banknote,
  CalendarX,
  ClipboardList,
  Hourglass,
  MapPin,
  Stethoscope,
  UserRound,
  Video,
} from "lucide-react";
import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { useZoneWords } from "@/components/clinic/use-zone-words";
import { useRecord, useSync } from "@/components/record/context";
import { useItems } from "@/components/record/use-items";
import { useNow } from "@/components/record/use-now";
import { placeOf, useDeviceZone } from "@/components/travel/use-device-zone";
import { Card } from "@/components/ui/card";
import { Notice } from "@/components/ui/notice";
import { zoneOf } from "@/lib/booking/client/slots";
import { byId } from "@/lib/booking/finding";
import { changeDeadline } from "@/lib/booking/rules";
import type { Directory, Service } from "@/lib/clinic/schema";
import { overlaps, type Span } from "@/lib/platform/time/spans";
import { MINUTE, offsetAt } from "@/lib/platform/time/zone";
import { Fact } from "./fact";
import type { Chosen } from "./flow";
import { useClockName } from "./use-clock-name";
import { useServiceWords } from "./use-service-words";

/** A visit's time on its own clock, and on this device's where that differs. */
export function When({ start, zone }: { start: string; zone: string }): ReactNode {
  const t = useTranslations("booking.summary");
  const here = useDeviceZone();
  const [there, local] = [useZoneWords(zone), useZoneWords(here)];
  const at = Date.parse(start);
  return (
    <div>
      <p className="text-xl font-bold">{there.moment(at)}</p>
      {offsetAt(at, zone) !== offsetAt(at, here) && (
        <p className="text-sm font-bold text-warn">
          {t("zone", { there: placeOf(zone), here: placeOf(here), moment: local.moment(at) })}
        </p>
      )}
    </div>
  );
}

/** The clinic is not told of visits elsewhere, so only the device can see this clash. */
function ClashElsewhere({ start, minutes }: { start: string; minutes: number }): ReactNode {
  const t = useTranslations("booking.summary");
  const spanOf = (visit: { start: string; minutes: number }): Span => {
    return {
      start: Date.parse(visit.start),
      end: Date.parse(visit.start) + visit.minutes * MINUTE,
    };
  };
  const other = useItems("outsideVisits")?.find(
    (visit) => visit.outcome === "planned" && overlaps(spanOf(visit), spanOf({ start, minutes })),
  );
  return other && <Notice tone="warn">{t("clash", { title: other.title })}</Notice>;
}

interface SummaryProps {
  directory: Directory;
  service: Service;
  chosen: Chosen;
  isRequest: boolean;
}

export function Summary({ directory, service, chosen, isRequest }: SummaryProps): ReactNode {
  const t = useTranslations("booking.summary");
  const { patient, account } = useRecord();
  const looksAfterOthers = useSync().records.length > 1 || patient.id !== account.patientId;
  const { currency, cancelHours } = directory.rules;
  const zone = zoneOf(directory, chosen);
  const named = useClockName(zone);
  const words = useZoneWords(zone);
  const price = useServiceWords(currency).price(service);
  const site = byId(directory.sites, chosen.siteId);
  const { start } = chosen;
  const deadline = changeDeadline({ start, cancelHours, status: "booked", isClinicChange: false });
  const isBinding = deadline <= useNow(MINUTE);

  return (
    <>
      <ClashElsewhere start={start} minutes={service.minutes} />
      <Card className="flex flex-col gap-3">
        <When start={start} zone={zone} />
        <dl className="flex flex-col gap-3 border-t border-line pt-3">
          {looksAfterOthers && (
            <Fact icon={UserRound} label={t("for")}>
              <b>{patient.name}</b>
            </Fact>
          )}
          <Fact icon={Stethoscope} label={t("with")}>
            {byId(directory.practitioners, chosen.practitionerId)?.name}
            {` · ${words.duration(service.minutes * MINUTE)}`}
          </Fact>
          {service.mode === "video" && (
            <Fact icon={Video} label={t("place")}>
              {t("video")}
            </Fact>
          )}
          {site && (
            <Fact icon={MapPin} label={t("place")}>
              {[site.name, site.address].filter(Boolean).join("\n")}
            </Fact>
          )}
          <Fact icon={Banknote} label={t("price")}>
            {price ?? t("noPrice")}
          </Fact>
          {service.preparation && (
            <Fact icon={ClipboardList} label={t("preparation")}>
              {service.preparation}
            </Fact>
          )}
          <Fact icon={CalendarX} label={t(isBinding ? "changesBinding" : "changes")}>
            {isBinding ? (
              <b className="text-warn">
                {t(isRequest ? "bindingOnceApproved" : "binding", { hours: cancelHours })}
              </b>
            ) : (
              named(words.moment(deadline), deadline)
            )}
          </Fact>
        </dl>
      </Card>
      {isRequest && (
        <Notice tone="warn" icon={Hourglass}>
          {t("request")}
        </Notice>
      )}
    </>
  );
}

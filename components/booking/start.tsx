import { List, MapPin, PersonStanding, Repeat, Stethoscope, UserRound } from "lucide-react";
import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { useItems } from "@/components/record/use-items";
import { LinkRow } from "@/components/shell/link-row";
import { Screen } from "@/components/shell/screen";
import { RowList, Section } from "@/components/ui/card";
import DueCards from "@/components/visit-orders/due-cards";
import { byId, offerOf } from "@/lib/booking/finding";
import type { Directory } from "@/lib/clinic/schema";
import { EmergencyLine } from "./emergency";
import { bookHref } from "./flow";
import { WhoFor } from "./who-for";

/** The last visit that can be booked again as it was. */
function Again({ directory }: { directory: Directory }): ReactNode {
  const t = useTranslations("booking.start");
  const last = (useItems("appointments") ?? [])
    .filter(({ status }) => status === "done")
    .sort((a, b) => Date.parse(b.start) - Date.parse(a.start))
    .find(({ practitionerId: practitioner, serviceId }) =>
      byId(offerOf(directory, { practitioner }).services, serviceId),
    );
  if (!last) return null;
  return (
    <RowList>
      <LinkRow
        href={bookHref({ service: last.serviceId, practitioner: last.practitionerId })}
        icon={Repeat}
        title={t("again")}
        hint={`${last.service.name} · ${last.practitioner}`}
      />
    </RowList>
  );
}

export function Start({ directory }: { directory: Directory }): ReactNode {
  const t = useTranslations("booking");
  const { specialties, sites } = offerOf(directory, {});
  const ways = [
    { by: "specialty", icon: Stethoscope, isThere: specialties.length > 0 },
    { by: "practitioner", icon: UserRound, isThere: true },
    { by: "site", icon: MapPin, isThere: sites.length > 1 },
    { by: "service", icon: List, isThere: true },
    { by: "complaint", icon: PersonStanding, isThere: true },
  ] as const;

  return (
    <Screen title={t("title")} back="/visits">
      <WhoFor />
      <Again directory={directory} />
      <Section title={t("start.find")}>
        <RowList>
          {ways.map(
            ({ by, icon, isThere }) =>
              isThere && (
                <LinkRow
                  key={by}
                  href={bookHref({ by })}
                  icon={icon}
                  title={t(`start.by.${by}`)}
                  hint={by === "complaint" ? t("start.complaintHint") : undefined}
                />
              ),
          )}
        </RowList>
      </Section>
      <DueCards />
      <EmergencyLine number={directory.rules.emergencyNumber} />
    </Screen>
  );
}

import { CalendarPlus, Languages, MapPin, Video } from "lucide-react";
import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { LinkRow } from "@/components/shell/link-row";
import { Screen } from "@/components/shell/screen";
import { Card, RowList, Section } from "@/components/ui/card";
import { byId, offerOf } from "@/lib/booking/finding";
import type { Directory, Practitioner } from "@/lib/clinic/schema";
import { Fact } from "./fact";
import { bookHref, type Flow } from "./flow";
import { PractitionerRow, roleOf } from "./rows";
import { useServiceWords } from "./use-service-words";

function Profile({ directory, of }: { directory: Directory; of: Practitioner }): ReactNode {
  const t = useTranslations("booking.profile");
  const role = roleOf(directory, of);
  const sites = directory.sites.filter(
    ({ id, isArchived }) => !isArchived && of.siteIds.includes(id),
  );
  if (!role && !of.about && sites.length + of.languages.length === 0) return null;
  return (
    <Card className="flex flex-col gap-3">
      {role && <p className="font-bold text-brand">{role}</p>}
      {of.about && <p className="whitespace-pre-line">{of.about}</p>}
      <dl className="flex flex-col gap-3 empty:hidden">
        {of.languages.length > 0 && (
          <Fact icon={Languages} label={t("speaks")}>
            {of.languages.join(", ")}
          </Fact>
        )}
        {sites.length > 0 && (
          <Fact icon={MapPin} label={t("worksAt")}>
            {sites.map(({ name }) => name).join(", ")}
          </Fact>
        )}
      </dl>
    </Card>
  );
}

/** A specialty, a practitioner's profile or a site, with what can be booked there. */
export function Services({ directory, flow }: { directory: Directory; flow: Flow }): ReactNode {
  const t = useTranslations("booking");
  const words = useServiceWords(directory.rules.currency);
  const { services, practitioners } = offerOf(directory, flow);
  const practitioner = byId(directory.practitioners, flow.practitioner);
  const site = byId(directory.sites, flow.site);
  const subject = practitioner ?? site ?? byId(directory.specialties, flow.specialty);

  const list =
    services.length === 0 ? (
      <p className="text-muted">{t("notOnline.text")}</p>
    ) : (
      <RowList>
        {services.map((service) => (
          <LinkRow
            key={service.id}
            href={bookHref({ ...flow, by: undefined, service: service.id })}
            icon={service.mode === "video" ? Video : CalendarPlus}
            title={service.name}
            hint={words.summary(service)}
          />
        ))}
      </RowList>
    );

  return (
    <Screen
      title={subject?.name ?? t("find.service")}
      tabTitle={t("find.service")}
      kicker={t("title")}
      back="/visits/book"
    >
      {practitioner && <Profile directory={directory} of={practitioner} />}
      {site && !practitioner && <p className="text-muted">{site.address}</p>}
      {subject ? <Section title={t("find.service")}>{list}</Section> : list}
      {subject && !practitioner && practitioners.length > 0 && (
        <Section title={t("find.whoWorksHere")}>
          <RowList>
            {practitioners.map((of) => (
              <PractitionerRow key={of.id} {...{ directory, of }} />
            ))}
          </RowList>
        </Section>
      )}
    </Screen>
  );
}

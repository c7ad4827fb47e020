import { MapPin, Stethoscope, UserRound } from "lucide-react";
import type { ReactNode } from "react";
import { LinkRow } from "@/components/shell/link-row";
import { byId, offerOf } from "@/lib/booking/finding";
import type { Directory, Practitioner, Site, Specialty } from "@/lib/clinic/schema";
import { bookHref } from "./flow";

type RowProps<Thing> = { directory: Directory; of: Thing };

/** Where there is one service, there is nothing to choose. */
export function SpecialtyRow({ directory, of: { id, name } }: RowProps<Specialty>): ReactNode {
  const { services } = offerOf(directory, { specialty: id });
  const only = services.length === 1 && services[0]!.specialtyId ? services[0]!.id : undefined;
  const hint = services
    .map((service) => service.name)
    .slice(0, 3)
    .join(", ");
  const href = bookHref({ specialty: id, service: only });
  return <LinkRow href={href} icon={Stethoscope} title={name} hint={hint} />;
}

export function roleOf({ specialties }: Directory, { title, specialtyId }: Practitioner): string {
  return title || (byId(specialties, specialtyId)?.name ?? "");
}

export function PractitionerRow({ directory, of }: RowProps<Practitioner>): ReactNode {
  const href = bookHref({ practitioner: of.id });
  return <LinkRow href={href} icon={UserRound} title={of.name} hint={roleOf(directory, of)} />;
}

export function SiteRow({ of: { id, name, address } }: RowProps<Site>): ReactNode {
  return <LinkRow href={bookHref({ site: id })} icon={MapPin} title={name} hint={address} />;
}

import type { Directory, Practitioner, Service, Site, Specialty } from "@/lib/clinic/schema";

/** What a patient has narrowed the clinic down to. */
export interface Narrowing {
  specialty?: string;
  practitioner?: string;
  site?: string;
}

export interface Offer {
  services: Service[];
  practitioners: Practitioner[];
  specialties: Specialty[];
  sites: Site[];
}

function byName<T extends { name: string }>(things: T[]): T[] {
  return things.sort((a, b) => a.name.localeCompare(b.name));
}

/** What a patient can book within a narrowing, with whom and where. Nothing in it is a dead end. */
export function offerOf(directory: Directory, { specialty, practitioner, site }: Narrowing): Offer {
  const pairs = directory.services
    .filter(({ isArchived, booking }) => !isArchived && booking !== "staffOnly")
    .flatMap((service) =>
      giversOf(directory, service.id).map((giver) => ({
        service,
        giver,
        specialtyId: service.specialtyId ?? giver.specialtyId,
        siteIds: service.mode === "video" ? [] : giver.siteIds,
      })),
    )
    .filter((pair) => !specialty || pair.specialtyId === specialty)
    .filter((pair) => !practitioner || pair.giver.id === practitioner)
    .filter((pair) => !site || pair.siteIds.includes(site));

  const inUse = <T extends Site | Specialty>(all: T[], ids: (string | null)[]): T[] =>
    byName(all.filter(({ id, isArchived }) => !isArchived && ids.includes(id)));
  return {
    services: byName([...new Set(pairs.map((pair) => pair.service))]),
    practitioners: byName([...new Set(pairs.map((pair) => pair.giver))]),
    specialties: inUse(
      directory.specialties,
      pairs.map((pair) => pair.specialtyId),
    ),
    sites: inUse(
      directory.sites,
      pairs.flatMap((pair) => pair.siteIds),
    ),
  };
}

export function giversOf({ practitioners }: Directory, serviceId: string): Practitioner[] {
  return byName(practitioners.filter(({ serviceIds }) => serviceIds.includes(serviceId)));
}

export function byId<T extends { id: string }>(
  all: readonly T[],
  id?: string | null,
): T | undefined {
  return all.find((each) => each.id === id);
}

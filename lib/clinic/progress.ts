import type { Directory } from "./schema";

export const SETUP_STEPS = ["site", "service", "clinician", "roster"] as const;
export type SetupStep = (typeof SETUP_STEPS)[number];

/** Whether someone has hours at a site, and gives a service that is in use. */
export function isBookable({ services, practitioners }: Directory): boolean {
  return practitioners.some(
    ({ serviceIds, siteIds }) =>
      siteIds.length > 0 &&
      services.some(({ id, isArchived }) => !isArchived && serviceIds.includes(id)),
  );
}

/** Which of the steps to a first booking are taken. */
export function progressOf(directory: Directory, clinicians: number): Record<SetupStep, boolean> {
  return {
    site: directory.sites.some(({ isArchived }) => !isArchived),
    service: directory.services.some(({ isArchived }) => !isArchived),
    clinician: clinicians > 0,
    roster: isBookable(directory),
  };
}

import type { Directory } from "./schema";

export const SETUP_STEPS = ["site", "service", "clinician", "roster"] as const;
export type SetupStep = (typeof SETUP_STEPS)[number];

/** Which of the steps to a first booking are taken. */
export function progressOf(directory: Directory, clinicians: number): Record<SetupStep, boolean> {
  const services = directory.services.filter(({ isArchived }) => !isArchived);
  return {
    site: directory.sites.some(({ isArchived }) => !isArchived),
    service: services.length > 0,
    clinician: clinicians > 0,
    roster: directory.practitioners.some(
      ({ serviceIds, siteIds }) =>
        siteIds.length > 0 && services.some(({ id }) => serviceIds.includes(id)),
    ),
  };
}

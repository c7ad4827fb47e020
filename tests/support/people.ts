import { randomUUID } from "node:crypto";

export const PASSWORD = "plum kettle harbour";
export const NEW_PASSWORD = "violet ladder sunday";

/** What a sign-up form sends, for someone new. */
export function applicant(overrides: object = {}) {
  return {
    name: "Test Person",
    email: `${randomUUID()}@example.test`,
    password: PASSWORD,
    timeZone: "Europe/Berlin",
    acceptsTerms: true,
    ...overrides,
  };
}

export function tokenOf(link: string) {
  return new URL(link).hash.slice(1);
}

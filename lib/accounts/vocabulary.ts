import { type Role, ROLES } from "@/lib/platform/access/actor";

export const PASSWORD_LENGTH = { min: 8, max: 128 } as const;
export const MAX_TOKENS = 50;
export const MAX_TOKEN_NAME = 80;

export type Job = Exclude<Role, "patient">;
export const JOBS = ROLES.filter((role): role is Job => role !== "patient");

export const DEMO_PEOPLE = [...ROLES, "carer"] as const;
export type DemoPerson = (typeof DEMO_PEOPLE)[number];

export function demoEmail(person: DemoPerson): string {
  return `${person}@demo.test`;
}

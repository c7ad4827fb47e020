export const ROLES = [
  "patient",
  "doctor",
  "therapist",
  "nurse",
  "receptionist",
  "pathologist",
  "navigator",
  "accountant",
  "ambulance",
  "admin",
] as const;

export type Role = (typeof ROLES)[number];

/** Who is asking. Every service takes one. */
export interface Actor {
  accountId: string;
  roles: Role[];
  /** The account's own record, if it has one. */
  patientId: string | null;
  via: "session" | "token" | "command";
  sessionId: string | null;
}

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

export const TOKEN_SCOPES = ["all", "booking"] as const;
export type TokenScope = (typeof TOKEN_SCOPES)[number];

/** Who is asking. Every service takes one. */
export interface Actor {
  accountId: string;
  roles: Role[];
  /** The account's own record, if it has one. */
  patientId: string | null;
  via: "session" | "token" | "command";
  sessionId: string | null;
  /** Set for a token. */
  scope?: TokenScope;
  /** Whether a carer manages that record, where signing in has found that out already. */
  isManaged?: boolean;
  /** The carer whose PIN has opened this session's own record, for a few minutes. */
  unlockedBy?: string | null;
}

/** The account that answers for what the actor does in a record. */
export function authorIn(
  actor: Pick<Actor, "accountId"> & Partial<Actor>,
  patientId: string,
): string {
  return (actor.patientId === patientId && actor.unlockedBy) || actor.accountId;
}

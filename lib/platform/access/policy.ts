import type { Role } from "./actor";

/** How an actor stands to a patient. A role alone never opens a record, not even the admin's. */
export type Relation = "self";

/** Who may do what to a patient's record. What is not listed is denied. */
export const PATIENT_POLICY = {
  "patient:read": ["self"],
  "patient:edit": ["self"],
  "medications:read": ["self"],
  "medications:edit": ["self"],
  "medications:erase": ["self"],
  "doses:read": ["self"],
  "doses:record": ["self"],
  "reminders:read": ["self"],
  "record:sync": ["self"],
} as const satisfies Record<string, readonly Relation[]>;

/** Who may do what outside any record. "anyone" is anyone who is signed in. */
export const ACCOUNT_POLICY = {
  "account:read": ["anyone"],
  "account:edit": ["anyone"],
  "devices:manage": ["anyone"],
  "accounts:administer": ["admin"],
} as const satisfies Record<string, readonly (Role | "anyone")[]>;

export type PatientAction = keyof typeof PATIENT_POLICY;
export type AccountAction = keyof typeof ACCOUNT_POLICY;
export type Action = PatientAction | AccountAction;

export function isPatientAction(action: Action): action is PatientAction {
  return action in PATIENT_POLICY;
}

import type { MedicationDetails, Order } from "@/lib/medications/schema";
import type { Routine } from "@/lib/patients/schema";
import { UnreadableFile as Unreadable } from "@/lib/platform/tables/unreadable";
import type { FileFault, ReviewReason, SkipCode } from "./vocabulary";

/** All that a reader knows of the world. It reads no clock and no database. */
export interface ReadingContext {
  routine: Routine;
  today: string;
  timeZone: string;
}

/** Someone whom a file is about. */
export interface Person {
  names: string[];
  birthDate: string | null;
}

type Details = Pick<
  MedicationDetails,
  "name" | "unit" | "form" | "instructions" | "purpose" | "notes"
>;

export interface MedicationRecord extends Details {
  kind: "medication";
  where: string;
  /** The same for the same prescription, whoever reads it, and whenever. */
  fingerprint: string;
  person: Person | null;
  order: Omit<Order, "reviewReasons"> & { reviewReasons: ReviewReason[] };
}

export interface Skipped {
  where: string;
  reason: string;
  /** Screens translate this, and fill in `detail` and `count`. */
  code: SkipCode;
  detail?: string;
  count?: number;
}

/** What every kind of reader gives. */
export interface Reading {
  records: MedicationRecord[];
  skipped: Skipped[];
}

export const UnreadableFile = Unreadable<FileFault>;

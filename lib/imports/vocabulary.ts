// Plain lists and limits, apart from the readers so that screens can use them without zod.

export const MEGABYTE = 1024 * 1024;

export const IMPORT_LIMITS = {
  /** Holds for the file and, if it is packed, for its content. */
  bytes: 50 * MEGABYTE,
  resources: 100_000,
  medicines: 1000,
  dosages: 50,
  bundleDepth: 4,
} as const;

/** Why a whole file cannot be read. */
export const FILE_FAULTS = [
  "empty",
  "tooLarge",
  "tooMany",
  "damagedArchive",
  "zip",
  "pdf",
  "encoding",
  "xml",
  "notJson",
  "notFhir",
] as const;

/** Why a part of a file is left out. */
export const SKIP_CODES = [
  "otherType",
  "enteredInError",
  "notTaken",
  "doNotTake",
  "noMedicines",
  "deadReference",
  "unnamed",
  "malformed",
  "duplicate",
  "otherPerson",
  "alreadyImported",
] as const;

/** Of those, the ones that may hide a medicine which the person does take. */
export const FAULTY_SKIPS: readonly SkipCode[] = ["deadReference", "unnamed", "malformed"];

/** With any of these, a schedule would be a guess, so none is made. */
export const BLOCKING_REASONS = [
  "noDosage",
  "amountMissing",
  "amountRange",
  "amountByBody",
  "unitMissing",
  "rhythmMissing",
  "rhythmRange",
  "infusion",
  "amountDiffers",
  "rhythmDiffers",
  "asNeededDiffers",
  "timesDiffer",
  "timesCollide",
  "overLimit",
  "stepsUnclear",
  "unitsMixed",
  "unsupported",
] as const;

/** These leave a schedule, which the person must check before confirming. */
export const CHECK_REASONS = [
  "otherPerson",
  "onHold",
  "notAnOrder",
  "statusUnknown",
  "nameUnsure",
  "sameMedicine",
  "fromText",
  "textUnread",
  "unitDiffers",
  "lengthDiffers",
  "lengthRange",
  "limitUnread",
  "limitDiffers",
  "daysProposed",
  "mealsAssumed",
  "momentsJoined",
  "longGap",
  "stepsTogether",
  "stepGap",
  "partialDate",
  "startAssumed",
  "courseOver",
] as const;

export const REVIEW_REASONS = [...BLOCKING_REASONS, ...CHECK_REASONS] as const;

export type FileFault = (typeof FILE_FAULTS)[number];
export type SkipCode = (typeof SKIP_CODES)[number];
export type ReviewReason = (typeof REVIEW_REASONS)[number];

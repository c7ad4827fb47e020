// Plain lists and limits, apart from the zod schemas so that screens can use them without zod.

export const CARD_KINDS = ["cpf", "cns", "pesel", "nhs", "other"] as const;
export type CardKind = (typeof CARD_KINDS)[number];

/** Why a record may be the person who is being registered. */
export const LIKENESSES = ["card", "name", "birthDate", "phone", "email"] as const;
export type Likeness = (typeof LIKENESSES)[number];

/** Who answers for a record: its patient, a guardian, or so far nobody. */
export const HOLDERS = ["account", "guardian", "nobody"] as const;

export const MAX_LENGTH = { name: 200, phone: 40, email: 254, address: 300, card: 40, search: 200 };
export const PATIENTS_A_PAGE = 25;
export const INVITATION_DAYS = 7;
/** An invitation ends after this many wrong birth dates. */
export const MAX_MISSES = 5;
export const CLAIM_PATH = "/people/claim";

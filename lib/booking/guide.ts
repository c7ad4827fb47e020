import type { Specialty } from "@/lib/clinic/schema";
import type { FieldOfCare } from "@/lib/clinic/vocabulary";

// A small guide from complaints to a field of care. A language model wrote it and no clinician has
// checked it. It runs on the device alone, and is no medical advice.

interface Complaint {
  field: FieldOfCare;
  /** It may be an emergency, so the emergency number comes before any booking. */
  isWarning?: true;
}

const warning = (field: FieldOfCare): Complaint => ({ field, isWarning: true });
const plain = (field: FieldOfCare): Complaint => ({ field });

export const COMPLAINTS = {
  stroke: warning("neurology"),
  suddenHeadache: warning("neurology"),
  collapse: warning("neurology"),
  headInjury: warning("neurology"),
  headaches: plain("neurology"),
  dizzy: plain("general"),
  memory: plain("neurology"),
  tremor: plain("neurology"),
  sightLoss: warning("ophthalmology"),
  eyeInjury: warning("ophthalmology"),
  blurred: plain("ophthalmology"),
  dryEyes: plain("ophthalmology"),
  swelling: warning("general"),
  hearing: plain("earNoseThroat"),
  earache: plain("earNoseThroat"),
  nose: plain("earNoseThroat"),
  throat: plain("earNoseThroat"),
  teeth: plain("dentistry"),
  chestPain: warning("cardiology"),
  breathless: warning("pulmonology"),
  blood: warning("general"),
  palpitations: plain("cardiology"),
  pressure: plain("cardiology"),
  cough: plain("pulmonology"),
  wheeze: plain("pulmonology"),
  bellyPain: warning("gastroenterology"),
  heartburn: plain("gastroenterology"),
  bowels: plain("gastroenterology"),
  bloating: plain("gastroenterology"),
  noUrine: warning("urology"),
  pregnancyBleeding: warning("gynaecology"),
  urine: plain("urology"),
  periods: plain("gynaecology"),
  pregnancy: plain("gynaecology"),
  injury: warning("orthopaedics"),
  backWeakness: warning("neurology"),
  swollenLeg: warning("general"),
  back: plain("orthopaedics"),
  joints: plain("orthopaedics"),
  sprain: plain("orthopaedics"),
  feverRash: warning("general"),
  rash: plain("dermatology"),
  mole: plain("dermatology"),
  wound: plain("dermatology"),
  selfHarm: warning("mentalHealth"),
  low: plain("mentalHealth"),
  worry: plain("mentalHealth"),
  sleep: plain("general"),
  overdose: warning("general"),
  fever: plain("general"),
  tired: plain("general"),
  sugar: plain("endocrinology"),
  weight: plain("general"),
} satisfies Record<string, Complaint>;

export type ComplaintName = keyof typeof COMPLAINTS;

/** Warning signs come first, and stand under each part where someone might look for them. */
export const BODY_PARTS = {
  head: ["stroke", "suddenHeadache", "collapse", "headInjury", "headaches", "dizzy", "memory"],
  eyes: ["sightLoss", "eyeInjury", "blurred", "dryEyes"],
  face: ["swelling", "stroke", "hearing", "earache", "nose", "throat", "teeth"],
  chest: ["chestPain", "breathless", "blood", "palpitations", "pressure", "cough", "wheeze"],
  belly: ["bellyPain", "blood", "chestPain", "heartburn", "bowels", "bloating"],
  pelvis: ["noUrine", "pregnancyBleeding", "urine", "periods", "pregnancy"],
  limbs: ["stroke", "injury", "backWeakness", "swollenLeg", "back", "joints", "sprain", "tremor"],
  skin: ["swelling", "feverRash", "rash", "mole", "wound"],
  mind: ["selfHarm", "overdose", "low", "worry", "sleep", "memory"],
  whole: ["collapse", "breathless", "feverRash", "overdose", "fever", "tired", "sugar", "weight"],
} satisfies Record<string, ComplaintName[]>;

export type BodyPart = keyof typeof BODY_PARTS;

const GROWN_UP_AT = 16;
/** These see children themselves. */
const FOR_ALL_AGES: FieldOfCare[] = ["dentistry", "ophthalmology", "gynaecology"];

export function isWarning(name: ComplaintName): boolean {
  return COMPLAINTS[name].isWarning ?? false;
}

export function isChild(birthDate: string | null, today: string): boolean {
  const grownUpIfBorn = `${Number(today.slice(0, 4)) - GROWN_UP_AT}${today.slice(4)}`;
  return birthDate !== null && birthDate > grownUpIfBorn;
}

/** Those of the clinic's specialties that fit, the likeliest first. General practice comes last. */
export function suggest(
  complaints: readonly ComplaintName[],
  specialties: readonly Specialty[],
  forChild: boolean,
): Specialty[] {
  const fields = complaints.map((name) => COMPLAINTS[name].field);
  const votes = (field: FieldOfCare): number => fields.filter((each) => each === field).length;
  const ranked = [...fields].sort((a, b) => votes(b) - votes(a));
  const startsAtPaediatrics = forChild && ranked.some((field) => !FOR_ALL_AGES.includes(field));
  const order = new Set([...(startsAtPaediatrics ? ["paediatrics"] : []), ...ranked, "general"]);
  return [...order].flatMap((field) => specialties.filter((each) => each.field === field));
}

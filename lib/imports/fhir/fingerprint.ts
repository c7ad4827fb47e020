import { v5 as uuidV5 } from "uuid";
import type { Prescription } from "./schema";

const NAMESPACE = "5f0c7f0e-6b1d-4a53-9a57-2c4e1d8b7a36";

/** Keys in order, and no difference between a field that is absent, null or an empty list. */
function canonical(value: unknown, depth = 0): unknown {
  if (typeof value !== "object" || value === null) return value;
  if (depth > 8) return null;
  const filled = Object.entries(value).filter(
    ([, inner]) => inner !== undefined && !(Array.isArray(inner) && inner.length === 0),
  );
  filled.sort(([a], [b]) => (a < b ? -1 : 1));
  return filled.map(([key, inner]) => [key, canonical(inner, depth + 1)]);
}

/**
 * Made from what was prescribed, not from ids: exports make new ids each time, and two clinics
 * may use the same one. Changing this, or reading one more field of a dosage, makes earlier
 * imports come in again.
 */
export function fingerprintOf(source: Prescription, name: string): string {
  const { status, authoredOn, effectiveDateTime, effectivePeriod, dosageInstruction, dosage } =
    source;
  const content = {
    name,
    status,
    authoredOn,
    effectiveDateTime,
    effectivePeriod,
    dosageInstruction,
    dosage,
  };
  return uuidV5(JSON.stringify(canonical(content)), NAMESPACE);
}

import { readFhir } from "@/lib/imports/fhir/read";
import { DEFAULT_ROUTINE } from "@/lib/patients/routine";

export const CONTEXT = { routine: DEFAULT_ROUTINE, today: "2027-02-01", timeZone: "Europe/Berlin" };

export function request(fields = {}) {
  return {
    resourceType: "MedicationRequest",
    status: "active",
    intent: "order",
    authoredOn: "2027-02-01",
    medicationCodeableConcept: { text: "Examplol 5 mg tablet" },
    dosageInstruction: [dosage(perDay(1))],
    ...fields,
  };
}

export function perDay(frequency, fields = {}) {
  return { frequency, period: 1, periodUnit: "d", ...fields };
}

export function dose(value, unit = "tablet") {
  return { doseAndRate: [{ doseQuantity: { value, unit } }] };
}

export function dosage(repeat, fields = {}) {
  return { timing: { repeat }, ...dose(1), ...fields };
}

export function bundle(...resources) {
  const entry = resources.map((item) => (item.resource ? item : { resource: item }));
  return { resourceType: "Bundle", type: "collection", entry };
}

export function read(json, context = {}) {
  return readFhir(Buffer.from(JSON.stringify(json)), { ...CONTEXT, ...context });
}

function ruleInBrief({ kind, times, every, weekdays, day, ...rest }) {
  const doses = times?.map(({ at, quantity }) => `${quantity}@${at}`);
  const fields = Object.entries(rest).map(([name, value]) => `${name}=${value}`);
  const parts = [kind, every && `every=${every}`, weekdays?.join(), day, doses, fields.sort()];
  return parts.flat().filter(Boolean).join(" ");
}

/** A schedule on one line, without its start, so that a table of many stays readable. */
export function inBrief(schedule) {
  if (!schedule) return null;
  const phases = schedule.phases.map(({ days, rules }) => {
    return `${days ? `${days}d ` : ""}${rules.map(ruleInBrief).join(" + ") || "rest"}`;
  });
  const end = schedule.end ? ` until ${schedule.end}` : "";
  return `${phases.join(" | ")}${end}${schedule.totalDoses ? ` x${schedule.totalDoses}` : ""}`;
}

import type { Appointment } from "@/lib/booking/schema";
import type { RemindedVisit } from "@/lib/visit-reminders/device";
import { chosenFor, generalChoice } from "@/lib/visit-reminders/rings";
import { itemWrite, readItems } from "./items";
import type { Write } from "./writes";

function atClinic(appointment: Appointment, minutes: readonly number[]): RemindedVisit {
  const { id, timeZone, revision, status, service, practitioner, site } = appointment;
  const lines = [`${service.name} · ${practitioner}`, site?.name, site?.address];
  return {
    ...{ id, timeZone, revision, status, minutes, appointment },
    start: Date.parse(appointment.start),
    madeAt: Date.parse(appointment.bookedAt),
    lines: lines.flatMap((line) => line || []),
  };
}

/** A record's visits with their reminders, as this device knows them. */
export async function readRemindedVisits(
  accountId: string,
  patientId: string,
): Promise<RemindedVisit[]> {
  const choices = await readItems(accountId, patientId, "reminderChoices");
  const general = generalChoice(choices, patientId);
  const appointments = await readItems(accountId, patientId, "appointments");
  return appointments.map((visit) => atClinic(visit, chosenFor(choices, visit.id) ?? general));
}

export function confirmationWrite({ id, patientId, start }: Appointment, label: string): Write {
  const request = { method: "POST", path: `/appointments/${id}/confirm`, body: { start } };
  const shows = { confirmedAt: new Date().toISOString() };
  // A visit's routes do not lie beneath its patient's.
  return {
    ...itemWrite("appointments", { patientId, itemId: id, label, request, shows }),
    request,
  };
}

interface Choosing {
  patientId: string;
  /** A visit's, or the patient's own for all their visits. */
  id: string;
  minutes: number[] | null;
  label: string;
}

export function choiceWrite({ patientId, id, minutes, label }: Choosing): Write {
  const path = `/visit-reminders/${id}`;
  const request = minutes ? { method: "PUT", path, body: { minutes } } : { method: "DELETE", path };
  const shows = minutes && { id, minutes };
  return itemWrite("reminderChoices", { patientId, itemId: id, label, request, shows });
}

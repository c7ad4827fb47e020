import type { Appointment } from "@/lib/booking/schema";
import type { OutsideVisit } from "@/lib/elsewhere/schema";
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

const STATUSES = {
  planned: "booked",
  attended: "done",
  missed: "noShow",
  cancelled: "cancelled",
} as const;

/** The ids that devices make are of version 7, which begins with the time. Others tell nothing. */
function madeAtOf(id: string): number {
  return id[14] === "7" ? parseInt(id.slice(0, 8) + id.slice(9, 13), 16) : 0;
}

function elsewhere(visit: OutsideVisit, general: readonly number[]): RemindedVisit {
  const { id, timeZone, revision, title, professional, place, address } = visit;
  return {
    id,
    timeZone,
    revision,
    status: STATUSES[visit.outcome],
    minutes: visit.reminderMinutes ?? general,
    start: Date.parse(visit.start),
    madeAt: madeAtOf(id),
    lines: [[title, professional].filter(Boolean).join(" · "), place, address].filter(Boolean),
    appointment: null,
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
  const outside = await readItems(accountId, patientId, "outsideVisits");
  return [
    ...appointments.map((visit) => atClinic(visit, chosenFor(choices, visit.id) ?? general)),
    ...outside.map((visit) => elsewhere(visit, general)),
  ];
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

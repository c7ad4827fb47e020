export const PATIENTS_PATH = "/staff/patients";

export function deskPath(patientId: string): string {
  return `${PATIENTS_PATH}/${patientId}`;
}

/** The diary, with its booking sheet open for that patient. */
export function bookingPath(patientId: string, serviceId?: string): string {
  return `/staff/diary?book=${patientId}${serviceId ? `&service=${serviceId}` : ""}`;
}

export function openDeskPage({ id }: { id: string }): void {
  location.assign(deskPath(id));
}

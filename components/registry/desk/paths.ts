export const PATIENTS_PATH = "/staff/patients";

export function deskPath(patientId: string): string {
  return `${PATIENTS_PATH}/${patientId}`;
}

export function openDeskPage({ id }: { id: string }): void {
  location.assign(deskPath(id));
}

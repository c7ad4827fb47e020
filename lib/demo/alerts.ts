import { setContact } from "@/lib/escalation/server/contact";
import type { Actor } from "@/lib/platform/access/actor";

/** The number is one of those kept for fiction, and with no address no mail can leave. */
export async function addDemoContact(patient: Actor): Promise<void> {
  const contact = { name: "Demo Neighbour", relation: "Next door", phone: "+1 202 555 0142" };
  await setContact(patient, patient.patientId ?? "", contact);
}

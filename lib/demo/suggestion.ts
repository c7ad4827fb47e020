import { v5 as nameBasedId } from "uuid";
import { addNote } from "@/lib/notes/service";
import type { Actor } from "@/lib/platform/access/actor";
import { makeRequest } from "@/lib/requests/server/make";

/** The family carer suggests an earlier time, and leaves a note. */
export async function addDemoSuggestion(carer: Actor, patientId: string): Promise<void> {
  const medicationId = nameBasedId("Ramipril", patientId);
  await makeRequest(carer, patientId, {
    id: nameBasedId("suggestion", patientId),
    wish: { kind: "changeTime", medicationId, from: "21:30", to: "21:00" },
    message: "Made up: you are often asleep by half past nine.",
  });
  await addNote(carer, patientId, {
    id: nameBasedId("note", patientId),
    text: "Made up: the spare key is with the neighbour. I visit on Thursdays.",
  });
}

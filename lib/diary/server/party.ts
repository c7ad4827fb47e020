import { type Party, partyFor } from "@/lib/booking/server/party";
import type { Actor } from "@/lib/platform/access/actor";
import { authorizeAccount } from "@/lib/platform/access/authorize";
import { Problem } from "@/lib/platform/http/problem";

/** Someone at the desk, acting for a patient. In their own record they are a patient like any. */
export async function deskParty(actor: Actor, patientId: string, now: number): Promise<Party> {
  await authorizeAccount(actor, "diary:keep");
  const party = await partyFor(actor, "appointments:book", patientId, now);
  if (!party.isClinic) throw new Problem(403, "ownRecord", "Ask a colleague to do this for you.");
  return party;
}

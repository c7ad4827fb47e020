import { readManagement } from "@/lib/managed/server/rows";
import { notify, retract } from "@/lib/notifications/server/notify";
import type { Tx } from "@/lib/platform/db/db";
import type { CareRequest } from "../schema";

function topicOf(id: string): string {
  return `request:${id}`;
}

/** Tells the primary carer of a managed record, and otherwise the patient and their guardians. */
export async function tellDeciders(tx: Tx, patientId: string, request: CareRequest): Promise<void> {
  const { id, madeBy } = request;
  const management = await readManagement(tx, patientId);
  await notify(tx, {
    kind: "requestMade",
    key: id,
    topic: topicOf(id),
    to: management ? [management.manager.id] : "owners",
    patientId,
    subjectId: id,
    personId: madeBy?.id,
    except: madeBy?.id,
  });
}

export function untellDeciders(tx: Tx, id: string): Promise<void> {
  return retract(tx, "requestMade", [topicOf(id)]);
}

export async function tellMaker(tx: Tx, patientId: string, request: CareRequest): Promise<void> {
  const { id, madeBy, answeredBy, state } = request;
  await notify(tx, {
    kind: "requestDecided",
    key: id,
    to: madeBy ? [madeBy.id] : [],
    patientId,
    subjectId: id,
    personId: answeredBy?.id,
    except: answeredBy?.id,
    approved: state === "approved",
  });
}

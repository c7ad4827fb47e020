import { v5 as nameBasedId } from "uuid";
import { actorForEmail } from "@/lib/accounts/server/me";
import { demoEmail } from "@/lib/accounts/vocabulary";
import { answerLinkCode } from "@/lib/circle/server/answer";
import { createLinkCode } from "@/lib/circle/server/codes";
import { addDependant } from "@/lib/circle/server/dependants";
import { acceptLink } from "@/lib/circle/server/links";
import { addMedication } from "@/lib/medications/server/add";
import { instantToWall } from "@/lib/platform/time/zone";
import { addDemoContact } from "./alerts";
import { addDemoSuggestion } from "./suggestion";

const TIMES = ["07:30", "19:30"].map((at) => ({ at, quantity: 2 }));

async function addChild(timeZone: string): Promise<void> {
  const carer = await actorForEmail(demoEmail("carer"));
  const id = nameBasedId("child", carer.accountId);
  await addDependant(carer, { id, name: "Demo Child", birthDate: "2019-05-04", timeZone });
  const start = instantToWall(Date.now(), timeZone).date;
  await addMedication(carer, id, {
    id: nameBasedId("inhaler", id),
    name: "Examplair",
    unit: "puff",
    schedule: { start, phases: [{ rules: [{ kind: "daily", times: TIMES }] }] },
  });
}

/** The carer gets a dependant, and becomes the patient's family. Only extras follow the consent. */
export async function addCircle(timeZone: string): Promise<void> {
  await addChild(timeZone);
  const patient = await actorForEmail(demoEmail("patient"));
  const carer = await actorForEmail(demoEmail("carer"));
  const patientId = patient.patientId ?? "";
  await addDemoContact(patient);
  const { code } = await createLinkCode(patient, patientId, { role: "family", takesOver: false });
  const id = nameBasedId("link", carer.accountId);
  await answerLinkCode(carer, { id, code }, "demo");
  await acceptLink(patient, patientId, id);
  await addDemoSuggestion(carer, patientId);
}

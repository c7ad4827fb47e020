import type { LinkRole } from "@/lib/platform/access/policy";
import { newCarer } from "./circle";
import { withMedicine } from "./medicines";

/** A patient with one medicine at 08:00, whose record the primary carer manages. */
export async function withManager(role: LinkRole = "family") {
  const patient = await withMedicine({}, { name: "Pat" });
  const { api, path } = patient;
  const carer = await newCarer(patient, role, { name: "Carl" });
  await api.put(`${path}/management`);
  return {
    ...patient,
    carer,
    history: async (query = "") => (await api.get(`${path}/history?${query}`)).body.items,
  };
}

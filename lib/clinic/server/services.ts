import { v7 as newId } from "uuid";
import type { Actor } from "@/lib/platform/access/actor";
import { authorizeAccount } from "@/lib/platform/access/authorize";
import { audit } from "@/lib/platform/audit/audit";
import { transaction } from "@/lib/platform/db/db";
import { invalid } from "@/lib/platform/http/problem";
import { Made } from "@/lib/platform/http/respond";
import { type NewService, type Service, SERVICE_DEFAULTS } from "../schema";
import { lockSetup, toService } from "./setup";

export async function addService(actor: Actor, input: NewService): Promise<Made<Service>> {
  await authorizeAccount(actor, "clinic:setUp");
  return transaction(async (tx) => {
    const { services, specialties } = await lockSetup(tx);
    const data = { ...SERVICE_DEFAULTS, ...input, id: input.id ?? newId() };
    const stored = services.get(data.id);
    if (stored) return new Made(stored, false);
    if (data.specialtyId && !specialties.has(data.specialtyId)) {
      throw invalid("specialtyId: There is no such specialty.");
    }
    await audit(tx, actor, { action: "clinic:setUp", subjectId: data.id });
    return new Made(toService(await tx.service.create({ data })));
  });
}

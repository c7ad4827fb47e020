import { v7 as newId } from "uuid";
import type { Actor } from "@/lib/platform/access/actor";
import { Made } from "@/lib/platform/http/respond";
import { type NewService, type Service, SERVICE_DEFAULTS, type ServiceChange } from "../schema";
import { changeSetup, requireSpecialty, stored } from "./change";
import { toService } from "./setup";

export function addService(actor: Actor, input: NewService): Promise<Made<Service>> {
  const data = { ...SERVICE_DEFAULTS, ...input, id: input.id ?? newId() };
  return changeSetup(actor, data.id, async (tx, setup) => {
    const replay = setup.services.get(data.id);
    if (replay) return new Made(replay, false);
    requireSpecialty(setup, data.specialtyId);
    return new Made(toService(await tx.service.create({ data })));
  });
}

/** Visits that are booked keep their length and buffer. */
export function changeService(actor: Actor, id: string, data: ServiceChange): Promise<Service> {
  return changeSetup(actor, id, async (tx, setup) => {
    stored(setup.services, id, "service");
    requireSpecialty(setup, data.specialtyId);
    return toService(await tx.service.update({ where: { id }, data }));
  });
}

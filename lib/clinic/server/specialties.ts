import { v7 as newId } from "uuid";
import type { Actor } from "@/lib/platform/access/actor";
import { Made } from "@/lib/platform/http/respond";
import type { NewSpecialty, Specialty, SpecialtyChange } from "../schema";
import { changeSetup, requireOwnName, stored } from "./change";

export function addSpecialty(actor: Actor, input: NewSpecialty): Promise<Made<Specialty>> {
  const data = { field: null, isArchived: false, ...input, id: input.id ?? newId() };
  return changeSetup(actor, data.id, async (tx, { specialties }) => {
    const replay = specialties.get(data.id);
    if (replay) return new Made(replay, false);
    requireOwnName(data, specialties.values());
    await tx.specialty.create({ data });
    return new Made(data);
  });
}

export function changeSpecialty(
  actor: Actor,
  id: string,
  data: SpecialtyChange,
): Promise<Specialty> {
  return changeSetup(actor, id, async (tx, { specialties }) => {
    const specialty = { ...stored(specialties, id, "specialty"), ...data };
    requireOwnName(specialty, specialties.values());
    await tx.specialty.update({ where: { id }, data });
    return specialty;
  });
}

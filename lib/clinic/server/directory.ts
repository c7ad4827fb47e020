import type { Actor } from "@/lib/platform/access/actor";
import { authorizeAccount } from "@/lib/platform/access/authorize";
import { db } from "@/lib/platform/db/db";
import type { Directory } from "../schema";
import { readSetup } from "./setup";

/** What the clinic offers, where and by whom. Archived things are there too, and say so. */
export async function getDirectory(actor: Actor): Promise<Directory> {
  await authorizeAccount(actor, "clinic:read");
  const { rules, sites, rooms, specialties, services, practitioners } = await readSetup(db());
  return {
    rules,
    sites: [...sites.values()],
    rooms: [...rooms.values()],
    specialties: [...specialties.values()],
    services: [...services.values()],
    practitioners: [...practitioners.values()],
  };
}

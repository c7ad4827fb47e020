import type { Actor } from "@/lib/platform/access/actor";
import type { Rules } from "../schema";
import { changeSetup } from "./change";

export function changeRules(actor: Actor, data: Partial<Rules>): Promise<Rules> {
  return changeSetup(actor, undefined, async (tx, { rules }) => {
    await tx.clinic.updateMany({ data });
    return { ...rules, ...data };
  });
}

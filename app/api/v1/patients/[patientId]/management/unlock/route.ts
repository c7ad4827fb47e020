import { z } from "zod";
import { pinBodySchema, unlockSchema } from "@/lib/managed/schema";
import { lock, unlock } from "@/lib/managed/server/pin";
import { uuid } from "@/lib/platform/http/fields";
import { route } from "@/lib/platform/http/route";

export const PUT = route({
  summary: "Give this session the primary carer's rights for a few minutes",
  permission: "management:unlock",
  body: pinBodySchema,
  answer: unlockSchema,
  handle: ({ actor, params, body }) => unlock(actor, params.patientId, body.pin),
});

export const DELETE = route({
  summary: "Lock the carer's controls again",
  permission: "management:lock",
  query: z.object({ id: uuid.describe("As unlocking gave it") }),
  handle: ({ actor, params, query }) => lock(actor, params.patientId, query.id),
});

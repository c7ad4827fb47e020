import { syncAnswerSchema, syncSchema } from "@/lib/catalog/schema";
import { syncPart } from "@/lib/catalog/server/sync";
import { route } from "@/lib/platform/http/route";

export const POST = route({
  summary: "Get what changed in a device's part of a catalogue",
  permission: "catalog:read",
  body: syncSchema,
  answer: syncAnswerSchema,
  handle: ({ actor, body }) => syncPart(actor, body),
});

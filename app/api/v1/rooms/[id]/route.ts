import { roomChangeSchema, roomSchema } from "@/lib/clinic/schema";
import { changeRoom } from "@/lib/clinic/server/rooms";
import { route } from "@/lib/platform/http/route";

export const PATCH = route({
  summary: "Change or archive a room",
  permission: "clinic:setUp",
  body: roomChangeSchema,
  answer: roomSchema,
  handle: ({ actor, params, body }) => changeRoom(actor, params.id, body),
});

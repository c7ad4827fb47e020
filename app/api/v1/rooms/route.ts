import { newRoomSchema, roomSchema } from "@/lib/clinic/schema";
import { addRoom } from "@/lib/clinic/server/rooms";
import { route } from "@/lib/platform/http/route";

export const POST = route({
  summary: "Add a room",
  permission: "clinic:setUp",
  body: newRoomSchema,
  answer: roomSchema,
  makes: true,
  handle: ({ actor, body }) => addRoom(actor, body),
});

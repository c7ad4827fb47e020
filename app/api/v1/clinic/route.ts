import { directorySchema } from "@/lib/clinic/schema";
import { getDirectory } from "@/lib/clinic/server/directory";
import { route } from "@/lib/platform/http/route";

export const GET = route({
  summary: "The clinic's rules, sites, rooms, specialties, services and practitioners",
  permission: "clinic:read",
  answer: directorySchema,
  handle: ({ actor }) => getDirectory(actor),
});

import { route } from "@/lib/platform/http/route";
import { foundSchema } from "@/lib/registry/schema";
import { listDoubted } from "@/lib/registry/server/search";

export const GET = route({
  summary: "Patients who told a kiosk that their details are wrong",
  permission: "registry:search",
  answer: foundSchema.pick({ items: true }),
  handle: ({ actor }) => listDoubted(actor),
});

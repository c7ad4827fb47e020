import { pageOf } from "@/lib/platform/http/page";
import { route } from "@/lib/platform/http/route";
import { recordHeadSchema } from "@/lib/sync/schema";
import { listRecords } from "@/lib/sync/service";

export const GET = route({
  summary: "The records within my reach, and where the changes of each end. Always one page",
  permission: "records:list",
  answer: pageOf(recordHeadSchema),
  handle: async ({ actor }) => ({ items: await listRecords(actor), next: null }),
});

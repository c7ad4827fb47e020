import { declineOffer } from "@/lib/booking/waitlist/server/answer";
import { route } from "@/lib/platform/http/route";

export const POST = route({
  summary: "Decline an offer, and stay on the waiting list",
  permission: "appointments:book",
  handle: ({ actor, params }) => declineOffer(actor, params.id),
});

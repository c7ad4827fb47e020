import { pairingSchema } from "@/lib/devices/schema";
import { renewPairing } from "@/lib/devices/server/manage";
import { route } from "@/lib/platform/http/route";

export const POST = route({
  summary: "A new pairing code, which ends the device's earlier code or credential",
  permission: "clinicDevices:manage",
  answer: pairingSchema,
  handle: ({ actor, params }) => renewPairing(actor, params.id),
});

import { pairedSchema, pairingCodeSchema } from "@/lib/devices/schema";
import { pairDevice } from "@/lib/devices/server/pair";
import { deviceCookie } from "@/lib/platform/access/device";
import { route } from "@/lib/platform/http/route";
import { clientAddress } from "@/lib/platform/limits/address";

export const POST = route({
  summary: "Trade a pairing code for a device's credential",
  permission: "public",
  body: pairingCodeSchema,
  answer: pairedSchema,
  handle: async ({ body, request }) => {
    const paired = await pairDevice(body.code, clientAddress(request));
    return Response.json(paired, { headers: { "set-cookie": deviceCookie(paired.token) } });
  },
});

import { ownDeviceSchema } from "@/lib/devices/schema";
import { describeDevice } from "@/lib/devices/server/pair";
import { deviceCookie, deviceToken } from "@/lib/platform/access/device";
import { route } from "@/lib/platform/http/route";

export const GET = route({
  summary: "What this device is paired as. It also renews its cookie",
  permission: "device:read",
  answer: ownDeviceSchema,
  handle: async ({ actor, request }) => {
    const headers = { "set-cookie": deviceCookie(deviceToken(request) ?? "") };
    return Response.json(await describeDevice(actor), { headers });
  },
});

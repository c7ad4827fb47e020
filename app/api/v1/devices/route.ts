import { deviceSchema, newDeviceSchema, pairingSchema } from "@/lib/devices/schema";
import { addDevice, listDevices } from "@/lib/devices/server/manage";
import { pageOf } from "@/lib/platform/http/page";
import { route } from "@/lib/platform/http/route";

export const GET = route({
  summary: "The clinic's kiosks and boards",
  permission: "clinicDevices:manage",
  answer: pageOf(deviceSchema),
  handle: ({ actor }) => listDevices(actor),
});

export const POST = route({
  summary: "Add a device, and get the code that pairs it",
  permission: "clinicDevices:manage",
  body: newDeviceSchema,
  answer: pairingSchema,
  makes: true,
  handle: ({ actor, body }) => addDevice(actor, body),
});

import { revokeDevice } from "@/lib/devices/server/manage";
import { route } from "@/lib/platform/http/route";

export const DELETE = route({
  summary: "Revoke a device",
  permission: "clinicDevices:manage",
  handle: ({ actor, params }) => revokeDevice(actor, params.id),
});

import { removePhoto } from "@/lib/photos/server/change";
import { getPhotoFile } from "@/lib/photos/server/read";
import { fileResponse } from "@/lib/platform/http/respond";
import { route } from "@/lib/platform/http/route";

export const GET = route({
  summary: "A photo's picture",
  permission: "photos:read",
  givesFile: ["image/jpeg"],
  handle: async ({ actor, params }) =>
    fileResponse(await getPhotoFile(actor, params.patientId, params.id), "image/jpeg"),
});

export const DELETE = route({
  summary: "Remove a photo",
  permission: "photos:edit",
  handle: ({ actor, params }) => removePhoto(actor, params.patientId, params.id),
});

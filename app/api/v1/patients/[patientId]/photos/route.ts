import { newPhotoSchema, photoSchema } from "@/lib/photos/schema";
import { addPhoto } from "@/lib/photos/server/change";
import { listPhotos } from "@/lib/photos/server/read";
import { MAX_PHOTO_BYTES } from "@/lib/photos/vocabulary";
import { IMAGE_TYPES } from "@/lib/platform/files/types";
import { pageOf, pageQuerySchema } from "@/lib/platform/http/page";
import { route } from "@/lib/platform/http/route";

export const GET = route({
  summary: "List the photos of pills and packs",
  permission: "photos:read",
  query: pageQuerySchema,
  answer: pageOf(photoSchema),
  handle: ({ actor, params, query }) => listPhotos(actor, params.patientId, query),
});

export const POST = route({
  summary: "Add or replace the photo of a medicine's pill or pack",
  permission: "photos:edit",
  query: newPhotoSchema,
  takesFile: { types: IMAGE_TYPES, maxBytes: MAX_PHOTO_BYTES },
  answer: photoSchema,
  makes: true,
  handle: ({ actor, params, query, upload }) => addPhoto(actor, params.patientId, query, upload),
});

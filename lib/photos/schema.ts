import { z } from "zod";
import { uuid } from "@/lib/platform/http/fields";
import { PHOTO_KINDS } from "./vocabulary";

const kindSchema = z.enum(PHOTO_KINDS);

export const photoSchema = z.object({
  id: uuid,
  medicationId: uuid,
  kind: kindSchema,
  width: z.int(),
  height: z.int(),
  bytes: z.int(),
});

export const newPhotoSchema = z.object({
  id: uuid.optional(),
  medicationId: uuid,
  kind: kindSchema.describe("It replaces the medicine's photo of this kind"),
});

export type Photo = z.infer<typeof photoSchema>;
export type NewPhoto = z.infer<typeof newPhotoSchema>;

import type { Collection } from "@/lib/platform/db/collection";
import { type Photo, photoSchema } from "../schema";

export function toPhoto({ id, medicationId, kind, width, height, bytes }: Photo): Photo {
  return { id, medicationId, kind, width, height, bytes };
}

export const photos: Collection<Photo> = {
  schema: photoSchema,
  permission: "photos:read",
  async read(tx, since) {
    const rows = await tx.medicinePhoto.findMany(since);
    return rows.map((row) => {
      return { id: row.id, sequence: row.sequence, item: row.fileId ? toPhoto(row) : null };
    });
  },
};

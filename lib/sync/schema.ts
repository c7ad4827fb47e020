import { z } from "zod";
import { doseEventSchema } from "@/lib/dosing/schema";
import { medicationSchema } from "@/lib/medications/schema";
import { patientSchema } from "@/lib/patients/schema";
import { ALL_RELATIONS } from "@/lib/platform/access/policy";
import type { Item } from "@/lib/platform/db/collection";
import { uuid } from "@/lib/platform/http/fields";
import { COLLECTIONS } from "./collections";

type Collections = typeof COLLECTIONS;
export type CollectionName = keyof Collections;
export type ItemOf<Name extends CollectionName> = z.infer<Collections[Name]["schema"]>;

export interface CollectionChanges {
  put: Item[];
  removed: string[];
}

const collectionsSchema = z.object(
  Object.fromEntries(
    Object.entries(COLLECTIONS).map(([name, { schema }]) => {
      return [name, z.object({ put: z.array(schema), removed: z.array(uuid) }).optional()];
    }),
  ),
) as z.ZodType<Record<string, CollectionChanges | undefined>>;

export const changesSchema = z.object({
  restart: z.boolean().describe("The cursor no longer holds: this page begins the record anew"),
  relation: z.enum(ALL_RELATIONS).describe("How the caller stands to this patient"),
  patient: patientSchema,
  medications: z.array(medicationSchema),
  erasedMedicationIds: z.array(uuid),
  doseEvents: z.array(doseEventSchema),
  collections: collectionsSchema.describe("The record's other lists, where they have changed"),
  cursor: z.string().describe("Send this with the next request"),
  more: z.boolean(),
});

export const recordHeadSchema = z.object({
  patientId: uuid,
  isOwn: z.boolean(),
  rings: z.boolean().describe("The caller gets its dose reminders: their own, or a dependant's"),
  cursor: z.string().describe("Where its changes end. A device that holds this one is up to date"),
});

export type RecordHead = z.infer<typeof recordHeadSchema>;
export type Changes = z.infer<typeof changesSchema>;

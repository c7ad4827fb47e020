import { z } from "zod";

export type Json = Record<string, unknown>;

export function toJsonSchema(
  schema: z.ZodType,
  io: "input" | "output",
): z.core.JSONSchema.BaseSchema {
  const { $schema: _, ...json } = z.toJSONSchema(schema, {
    io,
    unrepresentable: "any",
    override: ({ jsonSchema }) => {
      // Answers may gain fields; and a format says all that zod's long pattern beside it does.
      if (io === "output" && jsonSchema.additionalProperties === false) {
        delete jsonSchema.additionalProperties;
      }
      if (["uuid", "date", "date-time"].includes(jsonSchema.format ?? ""))
        delete jsonSchema.pattern;
    },
  });
  return json;
}

/** Files a schema among the document's components, and returns a reference to it. */
export function addSchema(schemas: Record<string, Json>, name: string, schema: Json): Json {
  const $ref = `#/components/schemas/${name}`;
  // A recursive schema points at its own root, which is now this place in the document.
  const moved = (key: string, value: unknown): unknown =>
    key === "$ref" && typeof value === "string" ? value.replace(/^#/, $ref) : value;
  schemas[name] = JSON.parse(JSON.stringify(schema, moved));
  return { $ref };
}

export const PROBLEM_SCHEMA: Json = toJsonSchema(
  z.object({
    type: z.string(),
    title: z.string(),
    status: z.int(),
    code: z.string().describe("Stable: for programs to switch on"),
    detail: z.string(),
    errors: z.array(z.object({ field: z.string(), detail: z.string() })).optional(),
    retryAfter: z.int().optional().describe("Seconds, as in the Retry-After header"),
  }),
  "output",
);

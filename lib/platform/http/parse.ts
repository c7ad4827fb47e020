import type { z } from "zod";
import { Problem } from "./problem";

const ISSUES_SHOWN = 10;

/** Parses input, or refuses it with each faulty field and its cause. */
export function parse<Schema extends z.ZodType>(schema: Schema, input: unknown): z.output<Schema> {
  const result = schema.safeParse(input);
  if (result.success) return result.data;
  const errors = result.error.issues
    .slice(0, ISSUES_SHOWN)
    .map((issue) => ({ field: issue.path.join("."), detail: issue.message }));
  const lines = errors.map(({ field, detail }) => (field ? `${field}: ${detail}` : detail));
  throw new Problem(422, "invalid", lines.join("; "), { errors });
}

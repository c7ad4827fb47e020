import { InvalidArgumentError } from "commander";
import type { z } from "zod";

/** Checks an argument by the API's own rule. A refusal is wrong usage. */
export function checkedBy<T>(schema: z.ZodType<T>): (value: string) => T {
  return (value) => {
    const result = schema.safeParse(value);
    if (result.success) return result.data;
    throw new InvalidArgumentError(`${result.error.issues[0]?.message}.`);
  };
}

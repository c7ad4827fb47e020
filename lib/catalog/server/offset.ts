import { z } from "zod";
import { parseCursor } from "@/lib/platform/http/page";

const offsetSchema = z.coerce.number().int().min(0).max(10_000_000);

/** For lists in an order of merit, which no key can continue. */
export function offsetOf(cursor: string | undefined): number {
  return parseCursor(offsetSchema, cursor) ?? 0;
}

import { z } from "zod";
import { invalid } from "./problem";

export interface Page<Item> {
  items: Item[];
  next: string | null;
}

export const pageQuerySchema = z.object({
  cursor: z
    .string()
    .max(200)
    .regex(/^[\w.:-]*$/, "Is not a cursor from this list")
    .optional(),
  limit: z.coerce.number().int().min(1).max(1000).default(1000),
});

export type PageQuery = z.infer<typeof pageQuerySchema>;

export function pageOf<Item extends z.ZodType>(item: Item): z.ZodType<Page<z.output<Item>>> {
  return z.object({ items: z.array(item), next: z.string().nullable() });
}

/** Makes a page from rows that were read with `limit + 1`. */
export function toPage<Item>(
  rows: Item[],
  limit: number,
  cursorOf: (item: Item) => string,
): Page<Item> {
  const items = rows.slice(0, limit);
  const last = items.at(-1);
  return { items, next: rows.length > limit && last ? cursorOf(last) : null };
}

export function parseCursor<T>(schema: z.ZodType<T>, cursor: string | undefined): T | undefined {
  if (!cursor) return undefined;
  const result = schema.safeParse(cursor);
  if (!result.success) throw invalid("cursor: Is not a cursor from this list");
  return result.data;
}

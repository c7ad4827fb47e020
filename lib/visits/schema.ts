import { z } from "zod";
import { instant, uuid } from "@/lib/platform/http/fields";

export const newFeedSchema = z.object({
  withDetails: z.boolean().default(false).describe("Also say what, with whom and where"),
});

export const feedSchema = z.object({
  id: uuid,
  holder: z.object({ id: uuid, name: z.string() }),
  withDetails: z.boolean().describe("Whether it shows them now"),
  createdAt: instant,
  lastReadAt: instant.nullable(),
});

export const madeFeedSchema = feedSchema.extend({ url: z.string().describe("Shown only once") });

export const feedQuerySchema = z.object({ key: z.string().max(100).default("") });

export const siteMapSchema = z.object({
  tiles: z
    .array(z.object({ left: z.int(), top: z.int(), image: z.string().describe("A data: URL") }))
    .describe("Of a picture 512 by 256, with the site in its middle. Empty where there is none"),
  credit: z.string(),
});

export type NewFeed = z.infer<typeof newFeedSchema>;
export type Feed = z.infer<typeof feedSchema>;
export type MadeFeed = z.infer<typeof madeFeedSchema>;
export type SiteMap = z.infer<typeof siteMapSchema>;

import { DEFAULT_PORT } from "@/bin/places.mjs";
import { readServerNote } from "@/bin/preflight.mjs";

export function givenAppUrl(): string | undefined {
  const given = process.env.APP_URL;
  if (!given) return undefined;
  const url = URL.canParse(given) ? new URL(given) : undefined;
  if (!url || !/^https?:$/.test(url.protocol) || url.href !== `${url.origin}/`) {
    throw new Error(`APP_URL must be an address with no path, as https://care.example.org.`);
  }
  return url.origin;
}

/** A command's links lead to where this data folder was last served. */
export function lastAppUrl(dataFolder: string): string {
  return givenAppUrl() ?? readServerNote(dataFolder)?.appUrl ?? `http://localhost:${DEFAULT_PORT}`;
}

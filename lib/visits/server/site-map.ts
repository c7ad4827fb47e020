import { readSetup } from "@/lib/clinic/server/setup";
import type { Actor } from "@/lib/platform/access/actor";
import { authorizeAccount } from "@/lib/platform/access/authorize";
import { config } from "@/lib/platform/config/config";
import { db } from "@/lib/platform/db/db";
import { notFound, Problem } from "@/lib/platform/http/problem";
import { log } from "@/lib/platform/log/log";
import { DAY, MINUTE } from "@/lib/platform/time/zone";
import type { SiteMap } from "../schema";
import { type TilePlace, tilesAround, tileUrl } from "../tiles";

// The server fetches the tiles, so that their provider learns nothing of who has a visit where,
// a key in its address stays secret, and a phone can keep the picture for use offline.

const TILE_TYPES = ["image/png", "image/jpeg", "image/webp"];
const MAX_TILE_BYTES = 300_000;
const PATIENCE_MS = 8000;

type Tiles = SiteMap["tiles"];

/** By site. A failure is kept too, briefly, so that a provider that is down is left in peace. */
const kept = new Map<string, { source: string; until: number; tiles: Promise<Tiles | null> }>();

async function fetchTile(template: string, place: TilePlace): Promise<Tiles[number]> {
  const response = await fetch(tileUrl(template, place), {
    headers: { "user-agent": `Careloop (${config.appUrl})` },
    redirect: "manual",
    signal: AbortSignal.timeout(PATIENCE_MS),
  });
  const type = response.headers.get("content-type")?.split(";")[0] ?? "";
  if (!response.ok || !response.body || !TILE_TYPES.includes(type)) {
    await response.body?.cancel();
    throw new Error(`The answer was ${response.status}, of type ${type}`);
  }
  let bytes = Buffer.alloc(0);
  for await (const chunk of response.body as unknown as AsyncIterable<Uint8Array>) {
    bytes = Buffer.concat([bytes, chunk]);
    if (bytes.length > MAX_TILE_BYTES) throw new Error(`A tile is over ${MAX_TILE_BYTES} bytes`);
  }
  const image = `data:${type};base64,${bytes.toString("base64")}`;
  return { left: place.left, top: place.top, image };
}

function keptTiles(
  siteId: string,
  template: string,
  places: TilePlace[],
  now: number,
): Promise<Tiles | null> {
  const source = JSON.stringify([template, places]);
  const known = kept.get(siteId);
  if (known?.source === source && now < known.until) return known.tiles;
  const tiles = Promise.all(places.map((place) => fetchTile(template, place))).catch(
    (error: unknown) => {
      // The message of an address that cannot be read repeats it, with its key.
      const cause = String(error).replace(/\S*\/\S*\/\S*/g, "…");
      log.warn({ cause }, "MAP_TILES_URL gave no map");
      entry.until = now + MINUTE;
      return null;
    },
  );
  const entry = { source, until: now + 7 * DAY, tiles };
  kept.set(siteId, entry);
  return tiles;
}

export async function getSiteMap(
  actor: Actor,
  siteId: string,
  now: number = Date.now(),
): Promise<SiteMap> {
  await authorizeAccount(actor, "clinic:read");
  const site = (await readSetup(db())).sites.get(siteId);
  if (!site) throw notFound("site");
  const { latitude, longitude } = site;
  const template = config.mapTilesUrl;
  if (!template || latitude === null || longitude === null) return { tiles: [], credit: "" };
  const tiles = await keptTiles(siteId, template, tilesAround({ latitude, longitude }), now);
  if (!tiles) throw new Problem(503, "noMap", "The map's provider did not answer with pictures.");
  return { tiles, credit: config.mapTilesCredit };
}

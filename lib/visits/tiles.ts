import type { Point } from "./travel";

export const TILE_SIZE = 256;
export const MAP_WIDTH = 512;
export const MAP_HEIGHT = 256;
const ZOOM = 16;
const TILES_ACROSS = 2 ** ZOOM;

export interface TilePlace {
  z: number;
  x: number;
  y: number;
  /** Where its corner lies in the picture. */
  left: number;
  top: number;
}

/** The Web Mercator tiles of a picture with the point in its middle: six at most. */
export function tilesAround({ latitude, longitude }: Point): TilePlace[] {
  const world = TILES_ACROSS * TILE_SIZE;
  const north = Math.asinh(Math.tan((latitude * Math.PI) / 180)) / Math.PI;
  const left = Math.round(((longitude + 180) / 360) * world - MAP_WIDTH / 2);
  const top = Math.round(((1 - north) / 2) * world - MAP_HEIGHT / 2);
  const tiles: TilePlace[] = [];
  for (let y = Math.floor(top / TILE_SIZE); y * TILE_SIZE < top + MAP_HEIGHT; y++) {
    if (y < 0 || y >= TILES_ACROSS) continue;
    for (let x = Math.floor(left / TILE_SIZE); x * TILE_SIZE < left + MAP_WIDTH; x++) {
      const corner = { left: x * TILE_SIZE - left, top: y * TILE_SIZE - top };
      tiles.push({ z: ZOOM, x: (x + TILES_ACROSS) % TILES_ACROSS, y, ...corner });
    }
  }
  return tiles;
}

/** Fills in a template as Leaflet writes them. */
export function tileUrl(template: string, { z, x, y }: TilePlace): string {
  const values: Record<string, string | number> = { z, x, y, s: "a", r: "" };
  return template.replace(/\{([zxysr])\}/g, (_, name: string) => String(values[name]));
}

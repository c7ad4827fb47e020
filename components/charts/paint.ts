import { type Look, SIGN_BOX, SIGN_STROKE, SIGNS } from "./looks";

/** In pixels: small enough for a month's bars on a phone. */
const TILE = 7;

/** A canvas cannot read `light-dark()`, so the page works a token out for it. */
export function colourOf(token: string): string {
  const probe = document.body.appendChild(document.createElement("span"));
  probe.style.cssText = `color: var(${token}); forced-color-adjust: none`;
  const { color } = getComputedStyle(probe);
  probe.remove();
  return color;
}

/** A look as a canvas fill: its colour, tiled with its sign. */
export function fillOf({ fill, ink = "--ink", sign }: Look): string | CanvasPattern {
  const tile = document.createElement("canvas");
  const density = Math.ceil(devicePixelRatio);
  const scale = (TILE * density) / SIGN_BOX;
  tile.width = tile.height = TILE * density;
  const context = tile.getContext("2d");
  if (!sign || !context) return colourOf(fill);
  context.scale(scale, scale);
  context.fillStyle = colourOf(fill);
  context.fillRect(0, 0, SIGN_BOX, SIGN_BOX);
  Object.assign(context, { strokeStyle: colourOf(ink), lineWidth: SIGN_STROKE, lineCap: "round" });
  context.stroke(new Path2D(SIGNS[sign]));
  const pattern = context.createPattern(tile, "repeat");
  pattern?.setTransform(new DOMMatrix().scale(1 / density));
  return pattern ?? colourOf(fill);
}

const PREFERENCES = ["(prefers-color-scheme: dark)", "(prefers-contrast: more)"];

/** Calls back whenever the tokens may have changed. Returns the way to stop. */
export function watchColours(onChange: () => void): () => void {
  const queries = PREFERENCES.map((query) => matchMedia(query));
  for (const query of queries) query.addEventListener("change", onChange);
  const observer = new MutationObserver(onChange);
  observer.observe(document.documentElement, { attributeFilter: ["data-theme"] });
  return () => {
    for (const query of queries) query.removeEventListener("change", onChange);
    observer.disconnect();
  };
}

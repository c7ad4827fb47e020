/** How a series or a cell is drawn: a colour token, and a sign that needs no colour. */
export interface Look {
  fill: `--${string}`;
  /** The colour of the sign. */
  ink?: `--${string}`;
  sign?: keyof typeof SIGNS;
  /** For a pale fill, which would vanish on a card. */
  outlined?: boolean;
}

export const SIGN_BOX = 10;

/** Strokes in a square of `SIGN_BOX`, for SVG and canvas alike. */
export const SIGNS = {
  dot: "M4.4 5a.6 .6 0 1 0 1.2 0a.6 .6 0 1 0-1.2 0",
  dash: "M2.5 5h5",
  cross: "M2.8 2.8l4.4 4.4m0-4.4l-4.4 4.4",
  pause: "M3.5 2.5v5m3-5v5",
  plus: "M2.5 5h5M5 2.5v5",
  slash: "M3 7l4-4",
} as const;

export const SIGN_STROKE = 1.4;

export interface Series {
  label: string;
  look: Look;
  values: number[];
}

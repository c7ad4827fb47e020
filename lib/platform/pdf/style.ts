/** The app's colours, for white paper. Nothing may rely on them: most printers have only black. */
export const COLOURS = {
  ink: "#14262b",
  muted: "#47595e",
  brand: "#0b5d63",
  soft: "#e0f0ef",
  wash: "#f6f4ef",
  line: "#c5cccb",
  ok: "#17613a",
  warn: "#7a4a00",
  bad: "#a3231b",
  paper: "#ffffff",
} as const;

export interface TextStyle {
  /** In points. */
  size?: number;
  /** The size may fall as far as this, so that a long word is not cut in two. */
  leastSize?: number;
  bold?: boolean;
  colour?: string;
  /** Left, unless it is a right-to-left paragraph of several lines. */
  align?: "left" | "centre" | "right";
}

export interface Text extends TextStyle {
  text: string;
}

/** Something that is never cut by the end of a page: a line of text, or a drawing. */
export interface Strip {
  height: number;
  /** From its top left corner. */
  draw(x: number, y: number): void;
}

export function heightOf(strips: readonly Pick<Strip, "height">[]): number {
  return strips.reduce((sum, { height }) => sum + height, 0);
}

export function gap(height: number): Strip {
  return { height, draw: () => undefined };
}

/** Several strips, one below the other, as one. */
export function stack(strips: readonly Strip[]): Strip {
  return {
    height: heightOf(strips),
    draw(x, y) {
      let top = y;
      for (const strip of strips) {
        strip.draw(x, top);
        top += strip.height;
      }
    },
  };
}

/** Several strips side by side, each with its width, as one. */
export function beside(cells: readonly [Strip, number][]): Strip {
  return {
    height: Math.max(0, ...cells.map(([{ height }]) => height)),
    draw(x, y) {
      let left = x;
      for (const [strip, width] of cells) {
        strip.draw(left, y);
        left += width;
      }
    },
  };
}

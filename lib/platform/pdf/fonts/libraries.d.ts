// The little that is used of two packages that ship no types.

declare module "opentype.js/dist/opentype.mjs" {
  export interface PathCommand {
    type: string;
    x?: number;
    y?: number;
    x1?: number;
    y1?: number;
    x2?: number;
    y2?: number;
  }
  export class Path {
    commands: PathCommand[];
  }
  export class Glyph {
    constructor(options: { name: string; unicode?: number; advanceWidth: number; path: Path });
  }
  export class Font {
    constructor(options: {
      familyName: string;
      styleName: string;
      unitsPerEm: number;
      ascender: number;
      descender: number;
      glyphs: Glyph[];
    });
    toArrayBuffer(): ArrayBuffer;
  }
}

declare module "fontkit" {
  export function create(bytes: Buffer): {
    createSubset(): { includeGlyph(glyph: number): number; encode(): Uint8Array };
  };
}

import type { Document } from "./document";
import { COLOURS, heightOf, stack, type Strip } from "./style";
import type { Cell, Column } from "./table";

const SIDE = 6;

interface Look {
  padding: number;
  fill?: string;
  isGrid?: boolean;
  /** No line below: the row goes on. */
  isOpen?: boolean;
}

interface SetCell {
  width: number;
  strips: Strip[];
}

/** Takes from some strips those that fit a height, and at least one. */
function takeFitting(strips: Strip[], height: number): Strip {
  let used = 0;
  const tooMany = strips.findIndex((strip) => (used += strip.height) > height);
  return stack(strips.splice(0, tooMany < 0 ? strips.length : Math.max(1, tooMany)));
}

/** Cells side by side, from which a page takes as much as it has room for. */
export class Band {
  private constructor(
    private readonly doc: Document,
    private readonly cells: SetCell[],
    private readonly look: Look,
  ) {}

  static async of(
    doc: Document,
    columns: Omit<Column, "title">[],
    cells: Cell[],
    look: Look,
  ): Promise<Band> {
    const shares = columns.reduce((sum, { share }) => sum + share, 0);
    const set: SetCell[] = [];
    for (const [index, { share, align }] of columns.entries()) {
      const width = (doc.width * share) / shares;
      const strips: Strip[] = [];
      for (const content of [cells[index] ?? []].flat()) {
        const given = typeof content === "string" ? { text: content } : content;
        if (typeof given === "function") strips.push(await given(width - 2 * SIDE));
        else strips.push(...(await doc.type.lines({ align, ...given }, width - 2 * SIDE)));
      }
      set.push({ width, strips });
    }
    return new Band(doc, set, look);
  }

  /** Of what has not been taken yet. */
  get height(): number {
    return Math.max(...this.cells.map(({ strips }) => heightOf(strips))) + 2 * this.look.padding;
  }

  take(room: number): Strip {
    const { doc } = this;
    const { padding, fill, isGrid, isOpen } = this.look;
    const parts = this.cells.map(({ width, strips }) => {
      return { width, strip: takeFitting(strips, room - 2 * padding) };
    });
    const height = Math.max(...parts.map(({ strip }) => strip.height)) + 2 * padding;
    function draw(x: number, y: number): void {
      if (fill) doc.pdf.rect(x, y, doc.width, height).fill(fill);
      let left = x;
      for (const { width, strip } of parts) {
        if (isGrid && left > x)
          doc.pdf.rect(left, y + padding, 0.5, height - padding).fill(COLOURS.line);
        strip.draw(left + SIDE, y + padding);
        left += width;
      }
      if (!fill && !isOpen) doc.rule(x, y + height, doc.width, isGrid ? COLOURS.muted : undefined);
    }
    return { height, draw };
  }
}

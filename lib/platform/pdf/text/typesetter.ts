import { breather } from "@/lib/platform/time/breather";
import { EM } from "../fonts/face";
import { COLOURS, stack, type Strip, type Text } from "../style";
import { inVisualOrder, withoutOverrides } from "./bidi";
import { inkOf } from "./cluster";
import { advanceOf, breakLines, widestWordOf } from "./lines";
import type { Pen } from "./pen";
import { type Shaped, shapeParagraph } from "./shape";

/** The least room above and below a baseline, in ems. Tall scripts take more. */
const LINE = { above: 1, below: 0.34, clearance: 0.06 };
const SHARE_OF_SLACK = { left: 0, centre: 0.5, right: 1 };

export interface Line extends Strip {
  width: number;
}

/** Text on one line, to put into a drawing. */
export type Label = Line;

function paragraphsOf(text: string): string[] {
  const plain = withoutOverrides(text.toWellFormed()).replaceAll("\t", " ");
  return plain.split(/\r\n|[\n\v\f\r\u0085\u2028\u2029]/);
}

/** Turns text into lines that are ready to draw. */
export class Typesetter {
  /** Some character was in no font. */
  hasMissing = false;
  private readonly shaped = new Map<string, Shaped>();
  private readonly breathe = breather();

  constructor(
    private readonly pdf: PDFKit.PDFDocument,
    private readonly pen: Pen,
    private readonly size: number,
  ) {}

  private async shape(text: string, bold: boolean): Promise<Shaped> {
    await this.breathe();
    const key = `${bold} ${text}`;
    const shaped = this.shaped.get(key) ?? (await shapeParagraph(text, bold));
    this.shaped.set(key, shaped);
    this.hasMissing ||= shaped.clusters.some(({ isMissing }) => isMissing);
    return shaped;
  }

  private async paragraph({ text, ...style }: Text, width: number): Promise<Line[]> {
    const { size: wished = this.size, leastSize, bold = false, colour = COLOURS.ink } = style;
    const { clusters, isRightToLeft } = await this.shape(text, bold);
    const fitting = (): number => Math.floor((10 * width * EM) / widestWordOf(text, clusters)) / 10;
    const size = leastSize ? Math.max(leastSize, Math.min(wished, fitting())) : wished;
    const lines = breakLines(text, clusters, (width / size) * EM);
    const align = style.align ?? (isRightToLeft && lines.length > 1 ? "right" : "left");
    return lines.map((line) => {
      const ink = inkOf(line);
      const above = Math.max(LINE.above, ink.above + LINE.clearance) * size;
      const below = Math.max(LINE.below, ink.below + LINE.clearance) * size;
      const own = (advanceOf(line) / EM) * size;
      const indent = align === "left" ? 0 : (width - own) * SHARE_OF_SLACK[align];
      return {
        width: own,
        height: above + below,
        draw: (x, y) => {
          this.pdf.fillColor(colour);
          this.pen.write(inVisualOrder(line), size, x + indent, y + above);
        },
      };
    });
  }

  /** Wraps text to a width, in points. */
  async lines(text: Text, width: number): Promise<Line[]> {
    const lines: Line[] = [];
    for (const paragraph of paragraphsOf(text.text)) {
      lines.push(...(await this.paragraph({ ...text, text: paragraph }, width)));
    }
    return lines;
  }

  /** Short texts, wrapped and kept together. */
  async block(texts: readonly Text[], width: number): Promise<Strip> {
    const lines: Line[] = [];
    for (const text of texts) lines.push(...(await this.lines(text, width)));
    return stack(lines);
  }

  async label(text: Omit<Text, "align">): Promise<Label> {
    const lines = await this.lines({ ...text, align: "left" }, Infinity);
    return { ...stack(lines), width: Math.max(...lines.map(({ width }) => width)) };
  }

  /** The first line alone, with an ellipsis where there is more. */
  async clipped(text: Text, width: number): Promise<Strip> {
    const ellipsis = await this.label({ ...text, text: "…" });
    const [first = ellipsis, ...rest] = await this.lines(
      { ...text, align: "left" },
      width - ellipsis.width,
    );
    return {
      height: first.height,
      draw(x, y) {
        first.draw(x, y);
        if (rest.length > 0) ellipsis.draw(x + first.width, y);
      },
    };
  }
}

import { buffer } from "node:stream/consumers";
import PDFDocument from "pdfkit";
import { COLOURS, gap, heightOf, stack, type Strip, type Text } from "./style";
import { Pen } from "./text/pen";
import { Typesetter } from "./text/typesetter";
import type { Paper } from "./vocabulary";

const MARGIN = { side: 44, top: 44, bottom: 62 };
const FOOTER = { size: 8, colour: COLOURS.muted };

export interface DocumentSetup {
  /** Shown in the reader's title bar and kept in its history, so it should name nobody. */
  title: string;
  language: string;
  paper: Paper;
  madeAt: number;
  /** Of the body text, in points. */
  size: number;
  /** At the foot of each page, so that a loose sheet says whose it is. */
  footer: string;
  pageNumber(page: number, pages: number): string;
  /** Added at the end where some character was in no font. */
  missingNote: string;
}

/** Pages that are filled from top to bottom. Lengths are in points. */
export class Document {
  /** For drawing shapes. Text goes through `type`: pdfkit's own is wrong in many scripts. */
  readonly pdf: PDFKit.PDFDocument;
  readonly type: Typesetter;
  readonly left = MARGIN.side;
  readonly width: number;
  /** Of the part of a page that can be filled. */
  readonly height: number;
  private readonly pen: Pen;
  private y = MARGIN.top;
  private held: Strip[] = [];

  constructor(private readonly setup: DocumentSetup) {
    this.pdf = new PDFDocument({
      ...{ size: setup.paper.toUpperCase(), margin: 0, bufferPages: true, pdfVersion: "1.7" },
      ...{ lang: setup.language, displayTitle: true, font: "" },
      info: { Title: setup.title, Creator: "Careloop", CreationDate: new Date(setup.madeAt) },
    });
    this.pen = new Pen(this.pdf);
    this.type = new Typesetter(this.pdf, this.pen, setup.size);
    this.width = this.pdf.page.width - 2 * MARGIN.side;
    this.height = this.pdf.page.height - MARGIN.top - MARGIN.bottom;
  }

  /** What is left of this page. */
  get room(): number {
    return MARGIN.top + this.height - this.y - heightOf(this.held);
  }

  newPage(): void {
    if (this.y === MARGIN.top) return;
    this.pdf.addPage();
    this.y = MARGIN.top;
  }

  /** Leaves some space, unless a page begins here. */
  space(height: number): void {
    if (this.held.length > 0) this.held.push(gap(height));
    else if (this.y > MARGIN.top) this.y += height;
  }

  /** Holds strips back for the page of whatever is added next, as a heading must be. */
  keepWithNext(...strips: Strip[]): void {
    this.held.push(...strips);
  }

  /** Adds what is held back, where nothing follows it. */
  release(): void {
    if (this.held.length > 0) this.add(gap(0));
  }

  add(strip: Strip): void {
    if (strip.height > this.room) this.newPage();
    const whole = stack([...this.held.splice(0), strip]);
    whole.draw(this.left, this.y);
    this.y += whole.height;
  }

  async paragraph(text: Text): Promise<void> {
    for (const line of await this.type.lines(text, this.width)) this.add(line);
  }

  /** With a bookmark, and perhaps a sentence that says how to read what follows. */
  async heading(text: string, lead?: string): Promise<void> {
    const { size } = this.setup;
    const title = { text, size: size * 1.35, bold: true, colour: COLOURS.brand };
    const below = lead ? [{ text: lead, size: size * 0.92, colour: COLOURS.muted }] : [];
    const bookmark = { height: 0, draw: () => this.pdf.outline.addItem(text) };
    this.space(size * 1.8);
    this.keepWithNext(bookmark, await this.type.block([title, ...below], this.width), gap(6));
  }

  rule(x: number, y: number, width: number, colour: string = COLOURS.line, weight = 0.5): void {
    this.pdf.rect(x, y - weight / 2, width, weight).fill(colour);
  }

  private async addFooters(): Promise<void> {
    const { count } = this.pdf.bufferedPageRange();
    const top = MARGIN.top + this.height + 16;
    const owner = await this.type.clipped({ ...FOOTER, text: this.setup.footer }, this.width - 90);
    for (let page = 0; page < count; page++) {
      const text = this.setup.pageNumber(page + 1, count);
      const number = await this.type.label({ ...FOOTER, text });
      this.pdf.switchToPage(page);
      this.rule(this.left, top, this.width);
      owner.draw(this.left, top + 5);
      number.draw(this.left + this.width - number.width, top + 5);
    }
  }

  async finish(): Promise<Buffer> {
    this.release();
    if (this.type.hasMissing) {
      this.space(this.setup.size);
      await this.paragraph({ text: this.setup.missingNote, colour: COLOURS.muted });
    }
    await this.addFooters();
    await this.pen.embedFonts();
    this.pdf.end();
    return buffer(this.pdf);
  }
}

import type { Tally } from "@/lib/adherence/schema";
import { type Result, RESULTS } from "@/lib/adherence/vocabulary";
import { COLOURS } from "@/lib/platform/pdf/style";

export interface Box {
  x: number;
  y: number;
  width: number;
  height: number;
}

/** In black and white these are mid grey, nearly white, striped and dark. */
const FILLS: Record<Result, string> = {
  onTime: "#6fb3af",
  late: COLOURS.soft,
  skipped: "#fdf0d5",
  missed: COLOURS.bad,
};
const STRIPE_GAP = 3.2;

export function fillBox(pdf: PDFKit.PDFDocument, result: Result, box: Box): void {
  const { x, y, width, height } = box;
  pdf.rect(x, y, width, height).fill(FILLS[result]);
  if (result === "skipped") {
    pdf.save().rect(x, y, width, height).clip();
    for (let left = x - height; left < x + width; left += STRIPE_GAP) {
      pdf.moveTo(left, y + height).lineTo(left + height, y);
    }
    pdf.lineWidth(0.8).stroke(COLOURS.warn).restore();
  }
  pdf.rect(x, y, width, height).lineWidth(0.4).stroke(COLOURS.muted);
}

/** Divides a box among the results: from the left, or from the bottom. */
export function drawBar(pdf: PDFKit.PDFDocument, tally: Tally, box: Box, isUpright = false): void {
  let done = 0;
  for (const result of RESULTS.filter((each) => tally[each] > 0)) {
    const share = tally[result] / tally.due;
    const part = isUpright
      ? { y: box.y + box.height * (1 - done - share), height: box.height * share }
      : { x: box.x + box.width * done, width: box.width * share };
    fillBox(pdf, result, { ...box, ...part });
    done += share;
  }
}

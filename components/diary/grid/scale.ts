import type { CSSProperties } from "react";
import type { Lane } from "@/lib/diary/lanes";
import type { Span } from "@/lib/platform/time/spans";

/** In rem, so that the grid grows with the text in it. Ten minutes hold one line, fifteen two. */
const REM_A_MINUTE = 0.17;

export function lengthOf(minutes: number): string {
  return `${minutes * REM_A_MINUTE}rem`;
}

/** Where a span of minutes lies in its column. */
export function boxOf(span: Span & Partial<Lane>, axis: Span): CSSProperties {
  const { lane = 0, lanes = 1 } = span;
  const [start, end] = [Math.max(span.start, axis.start), Math.min(span.end, axis.end)];
  return {
    top: lengthOf(start - axis.start),
    height: lengthOf(Math.max(0, end - start)),
    left: `${(100 * lane) / lanes}%`,
    width: `${100 / lanes}%`,
  };
}

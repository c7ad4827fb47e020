import type { ReactNode } from "react";
import type { Look } from "./looks";
import { Swatch } from "./swatch";

export interface HeatCell {
  look: Look;
  /** Shown on hovering. */
  title: string;
}

interface HeatStripProps {
  cells: readonly HeatCell[];
  /** What a screen reader says in place of the cells. */
  label: string;
  /** Keeps strips of different lengths in line. */
  columns?: number;
  isThin?: boolean;
}

function gridOf(columns: number): { gridTemplateColumns: string } {
  return { gridTemplateColumns: `repeat(${columns}, minmax(0, 1fr))` };
}

/** One cell for each day. */
export function HeatStrip({ cells, label, columns, isThin }: HeatStripProps): ReactNode {
  return (
    <span
      role="img"
      aria-label={label}
      style={gridOf(columns ?? cells.length)}
      className="grid w-full gap-px sm:gap-0.5"
    >
      {cells.map((cell, index) => (
        <Swatch key={index} {...cell} className={isThin ? "h-4.5" : "h-7"} />
      ))}
    </span>
  );
}

/** Names some of a strip's columns. An empty name leaves its room to its neighbours. */
export function HeatAxis({ names }: { names: readonly string[] }): ReactNode {
  return (
    <span aria-hidden style={gridOf(names.length)} className="grid w-full text-row text-muted">
      {names.map((name, index) => (
        <span key={index} className="flex justify-center whitespace-nowrap">
          {name}
        </span>
      ))}
    </span>
  );
}

import type { ReactNode } from "react";
import { type Look, SIGN_BOX, SIGN_STROKE, SIGNS } from "./looks";

const SWATCH_CLASS =
  "flex min-w-0 items-center justify-center rounded-[3px] forced-color-adjust-none contrast-more:ring contrast-more:ring-line contrast-more:ring-inset";

interface SwatchProps {
  look: Look;
  className?: string;
  title?: string;
}

/** A coloured box with its sign: a cell of a heat strip, or the key of a legend. */
export function Swatch({ look, className = "size-4.5 flex-none", title }: SwatchProps): ReactNode {
  const { fill, ink = "--ink", sign, outlined } = look;
  return (
    <span
      title={title}
      style={{ background: `var(${fill})`, color: `var(${ink})` }}
      className={`${SWATCH_CLASS} ${outlined ? "ring ring-line ring-inset" : ""} ${className}`}
    >
      {sign && (
        <svg aria-hidden viewBox={`0 0 ${SIGN_BOX} ${SIGN_BOX}`} className="max-h-full w-4 min-w-0">
          <path
            d={SIGNS[sign]}
            fill="none"
            stroke="currentColor"
            strokeWidth={SIGN_STROKE}
            strokeLinecap="round"
          />
        </svg>
      )}
    </span>
  );
}

export function Legend({ keys }: { keys: readonly { label: string; look: Look }[] }): ReactNode {
  return (
    <ul className="flex flex-wrap gap-x-4 gap-y-1 text-xs text-muted">
      {keys.map(({ label, look }) => (
        <li key={label} className="flex items-center gap-1.5">
          <Swatch look={look} />
          {label}
        </li>
      ))}
    </ul>
  );
}

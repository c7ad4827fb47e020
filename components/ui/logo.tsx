import type { ReactNode } from "react";

export function Logo({ className = "" }: { className?: string }): ReactNode {
  return (
    <span className={`inline-flex items-center gap-2.5 text-xl font-bold ${className}`}>
      <svg
        aria-hidden
        viewBox="0 0 24 24"
        className="size-[1.4em]"
        fill="none"
        stroke="currentColor"
        strokeWidth={2.2}
        strokeLinecap="round"
        strokeLinejoin="round"
      >
        <path d="M20.5 9A9 9 0 1 0 21 13M21 4.5V9h-4.5M8 12.3l2.7 2.7 3.8-4.2" />
      </svg>
      Careloop
    </span>
  );
}

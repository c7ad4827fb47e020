import { ChevronDown } from "lucide-react";
import { type ReactNode, useState } from "react";

/** A part of a screen that is seldom needed. Nothing in it is worked out until it is opened. */
export function Fold({ title, children }: { title: string; children: ReactNode }): ReactNode {
  const [isOpen, setOpen] = useState(false);
  return (
    <details className="group" onToggle={(event) => setOpen(event.currentTarget.open)}>
      <summary className="flex min-h-13 list-none items-center justify-between gap-2 rounded-xl font-bold text-brand">
        {title}
        <ChevronDown aria-hidden className="group-open:rotate-180" />
      </summary>
      {isOpen && <div className="flex flex-col gap-3">{children}</div>}
    </details>
  );
}

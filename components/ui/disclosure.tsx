import { ChevronDown } from "lucide-react";
import type { ReactNode } from "react";
import { CARD_CLASS } from "./card";

interface DisclosureProps {
  title: string;
  hint?: string;
  startsOpen?: boolean;
  children: ReactNode;
}

/** A card that opens to show more. */
export function Disclosure({ title, hint, startsOpen, children }: DisclosureProps): ReactNode {
  return (
    <details open={startsOpen} className={`${CARD_CLASS} group`}>
      <summary className="flex min-h-14 items-center gap-3 rounded-2xl px-4 py-3">
        <span className="min-w-0 flex-1">
          <span className="block font-bold">{title}</span>
          {hint && <span className="block text-sm text-muted">{hint}</span>}
        </span>
        <ChevronDown aria-hidden className="text-muted group-open:rotate-180" />
      </summary>
      <div className="border-t border-line p-4">{children}</div>
    </details>
  );
}

import { ChevronDown } from "lucide-react";
import type { ReactNode } from "react";
import { CARD_CLASS } from "@/components/ui/card";

interface DisclosureProps {
  title: string;
  hint: string;
  children: ReactNode;
}

export function Disclosure({ title, hint, children }: DisclosureProps): ReactNode {
  return (
    <details className={`${CARD_CLASS} group`}>
      <summary className="flex items-center gap-3 rounded-2xl px-4 py-3">
        <span className="min-w-0 flex-1">
          <span className="block font-bold">{title}</span>
          <span className="block text-sm text-muted">{hint}</span>
        </span>
        <ChevronDown aria-hidden className="text-muted group-open:rotate-180" />
      </summary>
      <div className="border-t border-line p-4">{children}</div>
    </details>
  );
}

import type { LucideIcon } from "lucide-react";
import { type ReactNode, useId } from "react";
import { CARD_CLASS } from "@/components/ui/card";

interface PaperCardProps {
  icon: LucideIcon;
  title: string;
  text: string;
  children: ReactNode;
}

/** One kind of document: what it is, and how to get it. */
export function PaperCard({ icon: Icon, title, text, children }: PaperCardProps): ReactNode {
  const id = useId();
  return (
    <section aria-labelledby={id} className={`${CARD_CLASS} flex flex-col gap-3 p-4`}>
      <div className="flex flex-wrap items-center gap-3">
        <span className="flex size-12 flex-none items-center justify-center rounded-xl bg-soft text-brand">
          <Icon aria-hidden size={26} />
        </span>
        <h2 id={id} className="min-w-0 text-lg font-bold">
          {title}
        </h2>
      </div>
      <p className="text-sm text-muted">{text}</p>
      {children}
    </section>
  );
}

import { type ReactNode, useId } from "react";
import { CARD_CLASS } from "@/components/ui/card";

interface PanelProps {
  title: string;
  text?: string;
  children?: ReactNode;
}

/** A card with a title. */
export function Panel({ title, text, children }: PanelProps): ReactNode {
  const id = useId();
  return (
    <section aria-labelledby={id} className={`${CARD_CLASS} flex min-w-0 flex-col gap-4 p-4`}>
      <div>
        <h2 id={id} className="text-lg font-bold">
          {title}
        </h2>
        {text && <p className="text-sm text-muted">{text}</p>}
      </div>
      {children}
    </section>
  );
}

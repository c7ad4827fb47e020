import type { LucideIcon } from "lucide-react";
import { type ReactNode, useId } from "react";
import { CARD_CLASS } from "@/components/ui/card";

interface AttentionCardProps {
  icon: LucideIcon;
  title: string;
  count?: number;
  text?: string;
  children?: ReactNode;
}

/** One kind of work, on "Needs attention" or beside the diary. */
export function AttentionCard(props: AttentionCardProps): ReactNode {
  const { icon: Icon, title, count, text, children } = props;
  const id = useId();
  return (
    <section aria-labelledby={id} className={`${CARD_CLASS} flex min-w-0 flex-col gap-2 p-4`}>
      <h2 id={id} className="flex items-center gap-2 text-lg font-bold">
        <Icon aria-hidden size="1.1em" className="text-brand" />
        {count === undefined ? title : `${title} (${count})`}
      </h2>
      {text && <p className="text-sm text-muted">{text}</p>}
      {children}
    </section>
  );
}

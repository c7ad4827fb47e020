import type { LucideIcon } from "lucide-react";
import { type ReactNode, useId } from "react";
import { CARD_CLASS } from "@/components/ui/card";

interface PanelProps {
  icon: LucideIcon;
  title: string;
  text?: string;
  children?: ReactNode;
}

export function Panel({ icon: Icon, title, text, children }: PanelProps): ReactNode {
  const id = useId();
  return (
    <section aria-labelledby={id} className={`${CARD_CLASS} flex flex-col gap-3 p-4`}>
      <div>
        <h2 id={id} className="mb-1 flex items-center gap-2.5 text-lg font-bold">
          <Icon aria-hidden size="1.15em" className="text-brand" />
          {title}
        </h2>
        {text && <p className="text-sm text-muted">{text}</p>}
      </div>
      {children}
    </section>
  );
}

interface PanelRowProps {
  title: string;
  detail: string;
  children: ReactNode;
}

export function PanelRow({ title, detail, children }: PanelRowProps): ReactNode {
  return (
    <li className="flex flex-wrap items-center gap-x-3 gap-y-2 border-t border-line py-3 last:pb-0">
      <div className="min-w-0 flex-[1_1_10rem]">
        <p className="font-bold">{title}</p>
        <p className="text-sm text-muted">{detail}</p>
      </div>
      {children}
    </li>
  );
}

export const PANEL_ACTION = {
  variant: "secondary",
  size: "small",
  className: "self-start",
} as const;

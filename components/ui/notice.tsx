import { CircleAlert, CircleCheck, Info, type LucideIcon, TriangleAlert } from "lucide-react";
import type { ReactNode } from "react";
import { type Tone, TONE_CLASSES } from "./badge";

const ICONS = { ok: CircleCheck, warn: TriangleAlert, bad: CircleAlert, info: Info, plain: Info };

interface NoticeProps {
  tone: Tone;
  icon?: LucideIcon;
  title?: string;
  /** For a notice that appears in answer to something, so that it is announced. */
  role?: "alert" | "status";
  children?: ReactNode;
}

export function Notice({ tone, icon, title, role, children }: NoticeProps): ReactNode {
  const Icon = icon ?? ICONS[tone];
  return (
    <div role={role} className={`flex gap-3 rounded-2xl p-4 text-sm ${TONE_CLASSES[tone]}`}>
      <Icon aria-hidden size={24} />
      <div className="flex min-w-0 flex-1 flex-col items-start gap-2">
        {title && <p className="font-bold">{title}</p>}
        {children}
      </div>
    </div>
  );
}

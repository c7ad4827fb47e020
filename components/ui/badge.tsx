import type { LucideIcon } from "lucide-react";
import type { ReactNode } from "react";

export const TONE_CLASSES = {
  ok: "bg-ok-soft text-ok",
  warn: "bg-warn-soft text-warn",
  bad: "bg-bad-soft text-bad",
  info: "bg-soft text-brand",
  plain: "bg-page text-muted",
};

export type Tone = keyof typeof TONE_CLASSES;

interface BadgeProps {
  tone: Tone;
  icon: LucideIcon;
  children: ReactNode;
}

/** A state is always a word and an icon, never a colour alone. */
export function Badge({ tone, icon: Icon, children }: BadgeProps): ReactNode {
  const shape = "inline-flex items-center gap-1.5 rounded-full px-2.5 py-1 text-xs font-bold";
  return (
    <span className={`${shape} ${TONE_CLASSES[tone]}`}>
      <Icon aria-hidden size="1.15em" />
      {children}
    </span>
  );
}

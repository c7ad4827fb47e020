import { LoaderCircle, type LucideIcon } from "lucide-react";
import type { ReactNode } from "react";

interface EmptyStateProps {
  icon: LucideIcon;
  title: string;
  text?: string;
  /** What to do about it. */
  children?: ReactNode;
}

export function EmptyState({ icon: Icon, title, text, children }: EmptyStateProps): ReactNode {
  return (
    <div className="flex flex-col items-center gap-3 px-2 py-8 text-center">
      <span className="flex size-20 items-center justify-center rounded-full bg-soft text-brand">
        <Icon aria-hidden size={40} />
      </span>
      <h2 className="text-xl font-bold">{title}</h2>
      {text && <p className="max-w-md text-muted">{text}</p>}
      {children && <div className="mt-2 flex w-full max-w-sm flex-col gap-3">{children}</div>}
    </div>
  );
}

export function Loading({ label }: { label: string }): ReactNode {
  return (
    <p role="status" className="flex items-center justify-center gap-3 py-10 text-muted">
      <LoaderCircle aria-hidden className="animate-spin" />
      {label}
    </p>
  );
}

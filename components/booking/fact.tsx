import type { LucideIcon } from "lucide-react";
import type { ReactNode } from "react";

interface FactProps {
  icon: LucideIcon;
  label: string;
  children: ReactNode;
}

/** One entry of a description list, under its icon. */
export function Fact({ icon: Icon, label, children }: FactProps): ReactNode {
  return (
    <div className="relative pl-[36px]">
      <dt className="text-sm text-muted">
        <Icon aria-hidden size={24} className="absolute top-0.5 left-0 text-brand" />
        {label}
      </dt>
      <dd className="whitespace-pre-line">{children}</dd>
    </div>
  );
}

import { ChevronRight, type LucideIcon } from "lucide-react";
import type { ReactNode } from "react";
import { Link } from "./navigation";

interface LinkRowProps {
  href: string;
  icon: LucideIcon;
  title: string;
  hint?: string;
}

/** A row of a `RowList` that leads to another screen. */
export function LinkRow({ href, icon: Icon, title, hint }: LinkRowProps): ReactNode {
  return (
    <li>
      <Link href={href} className="flex min-h-16 items-center gap-4 rounded-2xl px-4 py-3">
        <Icon aria-hidden className="text-brand" size={26} />
        <span className="min-w-0 flex-1">
          <span className="block font-bold">{title}</span>
          {hint && <span className="block text-sm text-muted">{hint}</span>}
        </span>
        <ChevronRight aria-hidden className="text-muted" />
      </Link>
    </li>
  );
}

import type { ReactNode } from "react";

export function Initial({ name }: { name: string }): ReactNode {
  const [first] = new Intl.Segmenter().segment(name);
  return (
    <span
      aria-hidden
      className="flex size-[48px] flex-none items-center justify-center rounded-full bg-soft text-[22px] font-bold text-brand"
    >
      {first?.segment.toUpperCase()}
    </span>
  );
}

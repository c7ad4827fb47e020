import { type ComponentProps, type ReactNode, useId } from "react";

export const CARD_CLASS = "rounded-2xl border border-line bg-surface";

export function Card({ className = "", ...rest }: ComponentProps<"div">): ReactNode {
  return <div className={`${CARD_CLASS} p-4 ${className}`} {...rest} />;
}

/** A titled part of a screen. */
export function Section({ title, children }: { title: string; children: ReactNode }): ReactNode {
  const id = useId();
  return (
    <section aria-labelledby={id} className="flex flex-col gap-3">
      <h2 id={id} className="mt-2 text-lg font-bold">
        {title}
      </h2>
      {children}
    </section>
  );
}

/** Rows in one card, with a line between them. Its children are `li`. */
export function RowList({ className = "", ...rest }: ComponentProps<"ul">): ReactNode {
  return <ul className={`${CARD_CLASS} divide-y divide-line ${className}`} {...rest} />;
}

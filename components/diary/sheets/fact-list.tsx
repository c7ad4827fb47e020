import { Fragment, type ReactNode } from "react";
import { CARD_CLASS } from "@/components/ui/card";

/** Names and their values. A row with no value is left out. */
export function FactList({ rows }: { rows: [string, ReactNode][] }): ReactNode {
  return (
    <dl className={`${CARD_CLASS} grid grid-cols-[auto_minmax(0,1fr)] gap-x-4 gap-y-1.5 p-4`}>
      {rows
        .filter(([, value]) => value)
        .map(([name, value]) => (
          <Fragment key={name}>
            <dt className="text-muted">{name}</dt>
            <dd className="whitespace-pre-line">{value}</dd>
          </Fragment>
        ))}
    </dl>
  );
}

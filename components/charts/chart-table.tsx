import { ChevronDown } from "lucide-react";
import { useTranslations } from "next-intl";
import { type ReactNode, useState } from "react";

interface ChartTableProps {
  title: string;
  columns: readonly string[];
  /** Asked for only once the table is opened. The first cell of a row names it. */
  rows: () => readonly (readonly string[])[];
}

function Table({ title, columns, rows }: ChartTableProps): ReactNode {
  return (
    // It can be wider than a phone, and a keyboard must then be able to scroll it.
    <div role="group" aria-label={title} tabIndex={0} className="overflow-x-auto">
      <table aria-label={title} className="w-full text-right text-xs tabular-nums">
        <thead className="text-muted">
          <tr>
            {columns.map((column) => (
              <th key={column} scope="col" className="py-1.5 pl-2 first:pl-0 first:text-left">
                {column}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {rows().map(([name, ...cells], index) => (
            <tr key={index} className="border-t border-line">
              <th scope="row" className="py-1.5 text-left font-normal">
                {name}
              </th>
              {cells.map((cell, column) => (
                <td key={column} className="pl-2">
                  {cell}
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}

/** The figures behind a chart. */
export function ChartTable(props: ChartTableProps): ReactNode {
  const t = useTranslations("adherence.chart");
  const [isOpen, setOpen] = useState(false);
  return (
    <div className="min-w-0">
      <button
        type="button"
        aria-expanded={isOpen}
        aria-label={t("tableOf", { title: props.title })}
        onClick={() => setOpen(!isOpen)}
        className="-my-1 flex min-h-11 items-center gap-1 text-left text-sm font-bold text-brand"
      >
        {t("table")}
        <ChevronDown aria-hidden size="1.2em" className={isOpen ? "rotate-180" : ""} />
      </button>
      {isOpen && <Table {...props} />}
    </div>
  );
}

import type { DateRange } from "@/lib/dosing/regimen";

export const PDF_LIMIT = { attempts: 40, minutes: 10 } as const;

// File names say nothing of the person: browsers and chat apps keep and show them.
export const LIST_FILE_NAME = "careloop-medicines.pdf";

export function reportFileName({ from, to }: DateRange): string {
  return `careloop-report-${from}-${to}.pdf`;
}

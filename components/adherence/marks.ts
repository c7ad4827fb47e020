import type { Look } from "@/components/charts/looks";
import type { Mark } from "@/lib/adherence/tally";

export const MARK_LOOKS: Record<Mark, Look> = {
  onTime: { fill: "--plot-ok" },
  late: { fill: "--plot-warn", ink: "--on-plot-warn", sign: "dot" },
  skipped: { fill: "--muted", ink: "--surface", sign: "dash" },
  missed: { fill: "--bad", ink: "--surface", sign: "cross" },
  suspended: { fill: "--soft", ink: "--brand", sign: "pause" },
  asNeeded: { fill: "--brand", ink: "--on-brand", sign: "plus" },
  beforeEntry: { fill: "--page", ink: "--control", sign: "slash" },
  pending: { fill: "--surface", outlined: true },
  none: { fill: "--page" },
};

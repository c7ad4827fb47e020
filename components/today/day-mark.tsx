import type { ReactNode } from "react";
import { TONE_CLASSES } from "@/components/ui/badge";
import { type ShownStatus, STATUS_LOOKS } from "./status-badge";

export type DayMark = Exclude<ShownStatus, "due" | "snoozed">;

export function Mark({ mark }: { mark: DayMark }): ReactNode {
  const { tone, icon: Icon } = STATUS_LOOKS[mark];
  const colours = mark === "upcoming" ? "text-muted" : TONE_CLASSES[tone];
  return (
    <span className={`flex size-6 items-center justify-center rounded-full ${colours}`}>
      <Icon
        aria-hidden
        size={mark === "upcoming" || mark === "suspended" ? 14 : 18}
        strokeWidth={mark === "taken" ? 3 : 2}
      />
    </span>
  );
}

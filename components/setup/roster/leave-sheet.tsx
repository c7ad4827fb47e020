import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import type { Values } from "@/components/accounts/form/form";
import { useZoneWords } from "@/components/clinic/use-zone-words";
import { TextField } from "@/components/ui/field";
import { request } from "@/lib/accounts/client/request";
import { spanOn } from "@/lib/clinic/hours";
import type { Leave } from "@/lib/clinic/schema";
import type { Span } from "@/lib/platform/time/spans";
import { toIso } from "@/lib/platform/time/zone";
import { useSaved } from "../context";
import { PAIR_CLASS } from "../fields";
import { FormSheet } from "../form-sheet";
import { refuse } from "../setup-form";
import { useRoster } from "./context";

export function useAddLeave(): (span: Span) => Promise<void> {
  const { id } = useRoster();
  const saved = useSaved();
  return async ({ start, end }) => {
    const times = { start: toIso(start), end: toIso(end) };
    const leave = await request<Leave>("POST", `/api/v1/practitioners/${id}/leave`, times);
    saved(undefined, () => request("DELETE", `/api/v1/leave/${leave.id}`));
  };
}

export function LeaveSheet({ onClose }: { onClose: () => void }): ReactNode {
  const t = useTranslations("setup");
  const { timeZone } = useRoster().roster;
  const { today } = useZoneWords(timeZone);
  const addLeave = useAddLeave();

  function submit(values: Values): Promise<void> {
    const hours = { from: values("from") || "00:00", to: values("to") || "24:00" };
    const { start } = spanOn(values("firstDay"), hours, timeZone);
    const { end } = spanOn(values("lastDay") || values("firstDay"), hours, timeZone);
    return end > start ? addLeave({ start, end }) : refuse(t("hours.backwards"));
  }

  const date = { type: "date", min: today, max: "2200-12-31" };
  const time = { type: "time", hint: t("roster.wholeDayHint") };
  return (
    <FormSheet title={t("roster.addLeave")} onClose={onClose} onSubmit={submit}>
      <div className={PAIR_CLASS}>
        <TextField name="firstDay" required label={t("hours.firstDay")} {...date} />
        <TextField name="from" label={t("roster.awayFrom")} {...time} />
        <TextField
          name="lastDay"
          label={t("hours.lastDay")}
          hint={t("hours.lastDayHint")}
          {...date}
        />
        <TextField name="to" label={t("roster.backAt")} {...time} />
      </div>
    </FormSheet>
  );
}

import { useTranslations } from "next-intl";
import { type ReactNode, useState } from "react";
import { useZoneWords } from "@/components/clinic/use-zone-words";
import { Card } from "@/components/ui/card";
import { request } from "@/lib/accounts/client/request";
import { daySpan } from "@/lib/clinic/hours";
import { planOn, withException } from "@/lib/clinic/roster-edits";
import type { Leave } from "@/lib/clinic/schema";
import { instantToWall } from "@/lib/platform/time/zone";
import { useSaved } from "../context";
import { spanText } from "../hours-rows";
import { AddButton, Removable } from "../lists";
import { useRoster, useRosterEdit } from "./context";
import { LeaveSheet } from "./leave-sheet";

/** What departs from the usual week, from today on: leave, and dates with hours of their own. */
export function Departures(): ReactNode {
  const t = useTranslations("setup.roster");
  const { id, roster } = useRoster();
  const { timeZone } = roster;
  const words = useZoneWords(timeZone);
  const [edit, saved] = [useRosterEdit(), useSaved()];
  const [isAdding, setIsAdding] = useState(false);
  const { start: midnight } = daySpan(words.today, timeZone);
  const leaves = roster.leaves.filter(({ end }) => Date.parse(end) > midnight);
  const dates = [...new Set(roster.exceptions.map(({ date }) => date))].filter(
    (date) => date >= words.today,
  );

  function leaveText(leave: Leave): string {
    const [start, end] = [Date.parse(leave.start), Date.parse(leave.end)];
    const edge = (instant: number, within: number): string => {
      const day = words.date(instantToWall(within, timeZone).date, "full");
      return words.time(instant) === "00:00" ? day : `${day}, ${words.time(instant)}`;
    };
    return [...new Set([edge(start, start), edge(end, end - 1)])].join(" – ");
  }

  async function removeLeave(leave: Leave): Promise<void> {
    await request("DELETE", `/api/v1/leave/${leave.id}`);
    saved(undefined, () => request("POST", `/api/v1/practitioners/${id}/leave`, leave));
  }

  return (
    <Card className="flex flex-col gap-2">
      <h2 className="text-lg font-bold">{t("departures")}</h2>
      {leaves.length + dates.length === 0 ? (
        <p className="text-sm text-muted">{t("noDepartures")}</p>
      ) : (
        <ul className="flex flex-col gap-1">
          {leaves.map((leave) => (
            <Removable
              key={leave.id}
              text={leaveText(leave)}
              hint={t("blocks.leave")}
              onRemove={() => removeLeave(leave)}
            />
          ))}
          {dates.map((date) => (
            <Removable
              key={date}
              text={words.date(date, "full")}
              hint={planOn(roster, date).shifts.map(spanText).join(", ")}
              onRemove={() => edit((current) => withException(current, date, []))}
            />
          ))}
        </ul>
      )}
      <AddButton label={t("addLeave")} onClick={() => setIsAdding(true)} />
      {isAdding && <LeaveSheet onClose={() => setIsAdding(false)} />}
    </Card>
  );
}

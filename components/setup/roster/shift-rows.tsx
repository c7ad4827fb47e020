import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { SelectField } from "@/components/ui/field";
import type { PlacedHours } from "@/lib/clinic/roster-edits";
import { useClinic } from "../context";
import { HoursRows } from "../hours-rows";
import { inUse } from "../lists";
import { useRoster } from "./context";

interface PlaceSelectProps {
  row: PlacedHours;
  onChange: (row: PlacedHours) => void;
}

function PlaceSelect({ row, onChange }: PlaceSelectProps): ReactNode {
  const t = useTranslations("setup.roster");
  const { sites, rooms } = useClinic().directory;
  const places = sites
    .filter(({ id, isArchived }) => !isArchived || id === row.siteId)
    .flatMap((site) => [
      { siteId: site.id, roomId: null, name: site.name },
      ...rooms
        .filter((room) => room.siteId === site.id && (!room.isArchived || room.id === row.roomId))
        .map((room) => ({ siteId: site.id, roomId: room.id, name: `${room.name}, ${site.name}` })),
    ]);

  function choose(id: string): void {
    const place = places.find(({ siteId, roomId }) => (roomId ?? siteId) === id);
    onChange({ ...row, siteId: place?.siteId ?? null, roomId: place?.roomId ?? null });
  }

  return (
    <SelectField
      label={t("place")}
      className="min-w-48!"
      value={row.roomId ?? row.siteId ?? ""}
      onChange={({ target }) => choose(target.value)}
    >
      {places.map(({ siteId, roomId, name }) => (
        <option key={roomId ?? siteId} value={roomId ?? siteId}>
          {name}
        </option>
      ))}
      <option value="">{t("noPlace")}</option>
    </SelectField>
  );
}

/** What a new row begins with: the hours and place that this person already has, if any. */
export function useFirstShift(): PlacedHours {
  const { sites } = useClinic().directory;
  const anywhere = {
    from: "09:00",
    to: "17:00",
    siteId: inUse(sites)[0]?.id ?? null,
    roomId: null,
  };
  const { from, to, siteId, roomId } = useRoster().roster.weekly[0] ?? anywhere;
  return { from, to, siteId, roomId };
}

interface ShiftRowsProps {
  rows: PlacedHours[];
  noneText: string;
  onChange: (rows: PlacedHours[]) => void;
}

export function ShiftRows(props: ShiftRowsProps): ReactNode {
  const t = useTranslations("setup");
  return (
    <HoursRows
      {...props}
      legend={t("roster.hours")}
      addLabel={t("hours.add")}
      first={useFirstShift()}
      more={(row, change) => <PlaceSelect row={row} onChange={change} />}
    />
  );
}

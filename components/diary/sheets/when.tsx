import { CalendarSearch, Keyboard } from "lucide-react";
import { useTranslations } from "next-intl";
import { type ReactNode, useRef, useState } from "react";
import { SlotPicker } from "@/components/booking/slot-picker";
import { useAnswerTo } from "@/components/booking/use-answer-to";
import { Button } from "@/components/ui/button";
import { SelectField, TextField } from "@/components/ui/field";
import { Notice } from "@/components/ui/notice";
import { timesOf } from "@/lib/booking/slots";
import { leaveOf, stretchesOn } from "@/lib/clinic/hours";
import type { Service } from "@/lib/clinic/schema";
import { fetchRoster } from "@/lib/diary/client/api";
import { cautionFor } from "@/lib/diary/landing";
import { SNAP_MINUTES } from "@/lib/diary/vocabulary";
import { instantToWall, wallToInstant } from "@/lib/platform/time/zone";
import { facts, useDesk } from "../desk-context";
import type { Target } from "../use-move";
import { isDiaryDate } from "../use-view";

/** A place for a visit, as far as it has been filled in. An empty room is the roster's. */
export interface When {
  date: string;
  time: string;
  practitionerId: string;
  roomId: string;
}

export function targetOf(when: When, service: Service | undefined, zone: string): Target | null {
  const { date, time, practitionerId } = when;
  if (!service || !isDiaryDate(date) || !time || !practitionerId) return null;
  const roomId = (service.mode === "inPerson" && when.roomId) || undefined;
  return { start: wallToInstant(date, time.slice(0, 5), zone), practitionerId, roomId };
}

/** Staff may book any free time, and should know when the roster does not cover it. */
function RosterWarning({ target, service }: { target: Target; service: Service }): ReactNode {
  const t = useTranslations("diary.caution");
  const { sites } = useDesk().directory;
  const roster = useAnswerTo(fetchRoster, target.practitionerId).value;
  if (!roster) return null;
  const { date } = instantToWall(target.start, roster.timeZone);
  const stretches = stretchesOn(roster, new Map(sites.map((site) => [site.id, site])), date);
  const isOffered = roster.serviceIds.includes(service.id);
  const caution = cautionFor(timesOf(service, target.start), stretches, leaveOf(roster), isOffered);
  const isPlaceless = stretches.length === 0 && sites.length > 0 && !target.roomId;
  return (
    caution && (
      <Notice tone="warn" role="status">
        {t(caution)} {isPlaceless && service.mode === "inPerson" && t("chooseRoom")}
      </Notice>
    )
  );
}

interface WhenFieldsProps {
  service: Service;
  siteId?: string;
  timeZone: string;
  /** A visit whose own time counts as free. */
  moving?: string;
  /** Begins with the free times, and not with the fields. */
  startsSearching: boolean;
  value: When;
  onChange(when: When): void;
}

export function WhenFields(props: WhenFieldsProps): ReactNode {
  const { service, siteId, timeZone, moving, startsSearching, value, onChange } = props;
  const t = useTranslations("diary.when");
  const { directory, nameOf } = useDesk();
  const [isSearching, setSearching] = useState(startsSearching);
  const toggle = useRef<HTMLButtonElement>(null);
  const isInPerson = service.mode === "inPerson";
  const target = targetOf(value, service, timeZone);
  const people = directory.practitioners.filter(
    ({ id, serviceIds }) => serviceIds.includes(service.id) || id === value.practitionerId,
  );
  const rooms = directory.rooms.filter(
    (room) => room.id === value.roomId || (!room.isArchived && (!siteId || room.siteId === siteId)),
  );
  const field = (name: keyof When): object => ({
    value: value[name],
    onChange: (event: { target: { value: string } }) =>
      onChange({ ...value, [name]: event.target.value }),
  });

  return (
    <div className="flex flex-col gap-3">
      {isSearching ? (
        <SlotPicker
          key={service.id}
          {...{ directory, moving }}
          serviceId={service.id}
          siteId={isInPerson ? siteId : undefined}
          startOn={isDiaryDate(value.date) ? value.date : undefined}
          onPick={({ start, practitionerId }) => {
            onChange({ ...instantToWall(Date.parse(start), timeZone), practitionerId, roomId: "" });
            setSearching(false);
            toggle.current?.focus();
          }}
        />
      ) : (
        <div className="grid grid-cols-2 gap-3">
          <TextField type="date" label={t("date")} {...field("date")} />
          <TextField type="time" step={SNAP_MINUTES * 60} label={t("time")} {...field("time")} />
          <SelectField
            label={t("practitioner")}
            className="max-sm:col-span-2"
            {...field("practitionerId")}
          >
            {!value.practitionerId && <option value="">{t("choose")}</option>}
            {people.map(({ id, name }) => (
              <option key={id} value={id}>
                {name}
              </option>
            ))}
          </SelectField>
          {isInPerson && rooms.length > 0 && (
            <SelectField label={t("room")} className="max-sm:col-span-2" {...field("roomId")}>
              <option value="">{t("rosterRoom")}</option>
              {rooms.map((room) => (
                <option key={room.id} value={room.id}>
                  {facts(room.name, !siteId && directory.sites.length > 1 && nameOf(room.siteId))}
                </option>
              ))}
            </SelectField>
          )}
        </div>
      )}
      <Button
        ref={toggle}
        size="small"
        variant="soft"
        className="self-start"
        icon={isSearching ? Keyboard : CalendarSearch}
        onClick={() => setSearching(!isSearching)}
      >
        {t(isSearching ? "type" : "search")}
      </Button>
      {target && !isSearching && <RosterWarning {...{ target, service }} />}
    </div>
  );
}

import { Pencil } from "lucide-react";
import { useTranslations } from "next-intl";
import { type ReactNode, useState } from "react";
import type { Room, Site } from "@/lib/clinic/schema";
import { useClinic } from "../context";
import { NameField } from "../fields";
import { FormSheet } from "../form-sheet";
import { AddButton, Archived, inUse } from "../lists";
import { useEntry } from "../use-entry";

interface RoomSheetProps {
  siteId: string;
  room: Room | null;
  onClose: () => void;
}

function RoomSheet({ siteId, room, onClose }: RoomSheetProps): ReactNode {
  const t = useTranslations("setup.sites");
  const { save, archive } = useEntry("rooms", room, onClose);
  return (
    <FormSheet
      title={room?.name ?? t("addRoom")}
      onClose={onClose}
      onSubmit={(values) => save({ name: values("name"), ...(!room && { siteId }) })}
      other={archive}
    >
      <NameField defaultValue={room?.name} />
    </FormSheet>
  );
}

export function Rooms({ site }: { site: Site }): ReactNode {
  const t = useTranslations("setup");
  const rooms = useClinic().directory.rooms.filter(({ siteId }) => siteId === site.id);
  const [open, setOpen] = useState<{ room: Room | null } | null>(null);
  return (
    <>
      {inUse(rooms).length === 0 ? (
        <p className="text-sm text-muted">{t("sites.noRooms")}</p>
      ) : (
        <div className="-mx-2">
          {inUse(rooms).map((room) => (
            <button
              key={room.id}
              type="button"
              aria-label={t("form.changeOne", { name: room.name })}
              onClick={() => setOpen({ room })}
              className="flex min-h-11 w-full items-center gap-3 rounded-xl px-2 text-left hover:bg-soft"
            >
              <span className="min-w-0 flex-1">{room.name}</span>
              <Pencil aria-hidden size="1em" className="text-brand" />
            </button>
          ))}
        </div>
      )}
      <AddButton label={t("sites.addRoom")} onClick={() => setOpen({ room: null })} />
      <Archived kind="rooms" all={rooms} />
      {open && <RoomSheet siteId={site.id} room={open.room} onClose={() => setOpen(null)} />}
    </>
  );
}

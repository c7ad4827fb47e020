import { v7 as newId } from "uuid";
import type { Actor } from "@/lib/platform/access/actor";
import { invalid } from "@/lib/platform/http/problem";
import { Made } from "@/lib/platform/http/respond";
import type { NewRoom, Room, RoomChange, Setup } from "../schema";
import { changeSetup, requireOwnName, stored } from "./change";

function roomsOf({ rooms }: Setup, siteId: string): Room[] {
  return [...rooms.values()].filter((room) => room.siteId === siteId);
}

export function addRoom(actor: Actor, input: NewRoom): Promise<Made<Room>> {
  const data = { isArchived: false, ...input, id: input.id ?? newId() };
  return changeSetup(actor, data.id, async (tx, setup) => {
    const replay = setup.rooms.get(data.id);
    if (replay) return new Made(replay, false);
    if (!setup.sites.has(data.siteId)) throw invalid("siteId: There is no such site.");
    requireOwnName(data, roomsOf(setup, data.siteId));
    return new Made(await tx.room.create({ data }));
  });
}

export function changeRoom(actor: Actor, id: string, data: RoomChange): Promise<Room> {
  return changeSetup(actor, id, (tx, setup) => {
    const room = { ...stored(setup.rooms, id, "room"), ...data };
    requireOwnName(room, roomsOf(setup, room.siteId));
    return tx.room.update({ where: { id }, data });
  });
}

import { readSetup } from "@/lib/clinic/server/setup";
import type { DeviceActor } from "@/lib/platform/access/device";
import { db } from "@/lib/platform/db/db";
import { DAY, instantToWall, wallToInstant } from "@/lib/platform/time/zone";
import type { Board } from "../schema";

const CALLS_SHOWN = 5;

/** Today's tickets at a board's site. No column that names a person is even read. */
export async function readBoard({ siteId }: DeviceActor, now: number = Date.now()): Promise<Board> {
  const { sites, rooms } = await readSetup(db());
  const { timeZone } = sites.get(siteId)!;
  // Ticket numbers begin anew at midnight, so yesterday's would be called for the wrong person.
  const midnight = wallToInstant(instantToWall(now, timeZone).date, "00:00", timeZone);
  const rows = await db().appointment.findMany({
    where: {
      siteId,
      status: { in: ["arrived", "inConsultation"] },
      start: { gte: new Date(midnight - DAY), lt: new Date(now + 2 * DAY) },
      arrivedAt: { gte: new Date(midnight) },
    },
    orderBy: [{ start: "asc" }, { arrivedAt: "asc" }],
    select: { ticket: true, roomId: true, calledAt: true },
  });
  const board: Board = { called: [], waiting: [] };
  for (const { ticket, roomId, calledAt } of rows) {
    if (!ticket) continue;
    const room = rooms.get(roomId ?? "")?.name ?? null;
    if (calledAt) board.called.push({ ticket, room, calledAt: calledAt.toISOString() });
    else board.waiting.push(ticket);
  }
  const latestFirst = board.called.sort((a, b) => b.calledAt.localeCompare(a.calledAt));
  return { ...board, called: latestFirst.slice(0, CALLS_SHOWN) };
}

import { createHash } from "node:crypto";
import type { Setup } from "@/lib/clinic/schema";
import { readSetup } from "@/lib/clinic/server/setup";
import { unsealOptional } from "@/lib/platform/crypto/seal";
import type { Collection } from "@/lib/platform/db/collection";
import type { Prisma } from "@/lib/platform/db/db";
import { formatInstant } from "@/lib/platform/time/zone";
import { type Appointment, appointmentSchema, type Details } from "../schema";

export type AppointmentRow = Prisma.AppointmentGetPayload<object>;
export type SetupIds = Pick<AppointmentRow, "serviceId" | "practitionerId" | "siteId" | "roomId">;

export function detailsOf(setup: Setup, ids: SetupIds): Details {
  const { name, preparation, mode, booking, price, ...service } = setup.services.get(
    ids.serviceId,
  )!;
  const practitioner = setup.practitioners.get(ids.practitionerId)!;
  const specialtyId = service.specialtyId ?? practitioner.specialtyId;
  const site = setup.sites.get(ids.siteId ?? "");
  return {
    service: { name, preparation, mode, booking, price },
    specialty: setup.specialties.get(specialtyId ?? "")?.name ?? null,
    practitioner: practitioner.name,
    site: site
      ? {
          name: site.name,
          address: site.address,
          phone: site.phone,
          latitude: site.latitude,
          longitude: site.longitude,
        }
      : null,
    room: setup.rooms.get(ids.roomId ?? "")?.name ?? null,
    currency: setup.rules.currency,
    cancelHours: setup.rules.cancelHours,
  };
}

export function detailsKeyOf(setup: Setup, ids: SetupIds): string {
  const details = JSON.stringify(detailsOf(setup, ids));
  return createHash("sha256").update(details).digest("base64url").slice(0, 16);
}

/** `setup` must have been read after the row, or it may not know the row's service yet. */
export function toAppointment(setup: Setup, row: AppointmentRow): Appointment {
  const { sealedNote, sealedReason, detailsKey: _, sequence: __, ...plain } = row;
  return {
    ...plain,
    ...detailsOf(setup, row),
    start: formatInstant(row.start.getTime(), row.timeZone),
    end: formatInstant(row.end.getTime(), row.timeZone),
    note: unsealOptional(sealedNote),
    reason: unsealOptional(sealedReason),
    bookedAt: row.bookedAt.toISOString(),
    confirmedAt: row.confirmedAt?.toISOString() ?? null,
    arrivedAt: row.arrivedAt?.toISOString() ?? null,
    calledAt: row.calledAt?.toISOString() ?? null,
    endedAt: row.endedAt?.toISOString() ?? null,
  };
}

export const appointments: Collection<Appointment> = {
  schema: appointmentSchema,
  permission: "appointments:read",
  async read(tx, since) {
    const rows = await tx.appointment.findMany(since);
    if (rows.length === 0) return [];
    const setup = await readSetup(tx);
    return rows.map((row) => {
      return { id: row.id, sequence: row.sequence, item: toAppointment(setup, row) };
    });
  },
};

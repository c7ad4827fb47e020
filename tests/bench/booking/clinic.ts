import { newAccount } from "@/tests/support/accounts";
import { everyDay, newPractice } from "@/tests/support/clinic";
import { startServer, useServer } from "@/tests/support/server";

export const DOCTORS = 20;
export const DAYS = 30;
export const ZONE = "Europe/Berlin";

type Defer = (undo: () => Promise<void>) => void;

/** Does `work` for each item, `width` at a time, and gives the seconds that it took. */
export async function inParallel<T>(
  items: T[],
  width: number,
  work: (item: T) => Promise<unknown>,
) {
  const queue = items.values();
  const start = performance.now();
  const lanes = Array.from({ length: width }, async () => {
    for (const item of queue) await work(item);
  });
  await Promise.all(lanes);
  return (performance.now() - start) / 1000;
}

/** A real server whose 20 doctors offer one 30-minute service from 09:00 to 17:00 every day. */
export async function startClinic(defer: Defer, patientCount: number) {
  const server = await startServer();
  defer(async () => void (await server.stop()));
  defer(await useServer(server));
  const first = await newPractice({ zone: ZONE });
  const serviceId = first.service.id;
  const roster = { serviceIds: [serviceId], weekly: everyDay("09:00", "17:00") };
  const doctorIds = [first.doctor.id];
  while (doctorIds.length < DOCTORS) {
    doctorIds.push((await newPractice({ zone: ZONE, roster })).doctor.id);
  }
  const patients = [];
  await inParallel(Array(patientCount).fill(0), 8, async () => patients.push(await newAccount()));
  const range = { serviceId, from: first.day(3), to: first.day(2 + DAYS) };

  /** Every open slot of the 30 days, page by page. */
  async function openSlots() {
    const slots = [];
    for (let cursor = ""; cursor !== null;) {
      const query = new URLSearchParams({ ...range, cursor });
      const { body } = await patients[0].api.get(`/api/v1/slots?${query}`);
      slots.push(...body.items);
      cursor = body.next;
    }
    return slots;
  }

  async function book({ api, patientId }, { start, practitionerId }) {
    const request = { patientId, serviceId, practitionerId, start };
    return (await api.post("/api/v1/appointments", request)).status as number;
  }

  return { server, range, doctorIds, patients, openSlots, book };
}

/** `count` of some slots, spread evenly over them. */
export function spread<T>(slots: T[], count: number) {
  return Array.from({ length: count }, (_, i) => slots[Math.floor((i * slots.length) / count)]!);
}

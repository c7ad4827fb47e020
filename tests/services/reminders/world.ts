import { afterAll, afterEach, beforeAll, vi } from "vitest";
import { runPass } from "@/lib/background/service";
import type { NewDoseEvent } from "@/lib/doses/schema";
import { recordDoseEvent } from "@/lib/doses/server/record";
import type { Schedule } from "@/lib/dosing/schema";
import { nextCheckAt } from "@/lib/escalation/server/sweep";
import type { MedicationChange, NewMedication } from "@/lib/medications/schema";
import { addMedication } from "@/lib/medications/server/add";
import { updateMedication } from "@/lib/medications/server/update";
import type { PatientChange } from "@/lib/patients/schema";
import { updatePatient } from "@/lib/patients/service";
import { config } from "@/lib/platform/config/config";
import { db } from "@/lib/platform/db/db";
import { instantToWall, toIso, wallToInstant } from "@/lib/platform/time/zone";
import type { DoseNotice } from "@/lib/reminders/message";
import { nextWorkAt } from "@/lib/reminders/server/claim";
import { listDeliveries } from "@/lib/reminders/server/deliveries";
import { subscribe } from "@/lib/reminders/server/subscriptions";
import { type AccountOptions, newAccount } from "@/tests/support/accounts";
import { freshDatabase } from "@/tests/support/database";
import type { PushDevice } from "@/tests/support/push-device";
import { type PushService, startPushService } from "@/tests/support/push-service";

const ZONE = "Europe/Berlin";

/** "2027-12-03 08:00", in Berlin. */
export const at = (wall: string) => wallToInstant(wall.slice(0, 10), wall.slice(11), ZONE);
const wallOf = (instant: number) => Object.values(instantToWall(instant, ZONE)).join(" ");

export function daily(start: string, times: string[], every = 1): Schedule {
  const rule = { kind: "daily" as const, every, times: times.map((t) => ({ at: t, quantity: 1 })) };
  return { start, phases: [{ rules: [rule] }] };
}

export const noticesOf = (device: PushDevice) =>
  device.received().map(({ message }) => message.notification.data as DoseNotice);

/** A database, two push services and a clock that moves only when told. Call it once in a file. */
export function useWorld() {
  const world = {
    now: 0,
    push: undefined as unknown as PushService,
    other: undefined as unknown as PushService,
    options: (timeout = 60_000) => ({
      clock: () => world.now,
      transport: { ca: world.push.certificate.cert, timeout },
    }),

    /** Sets the clock with nothing running meanwhile, as in an outage. */
    jumpTo(wall: string) {
      world.now = at(wall);
    },

    pass: (timeout?: number) => runPass(world.options(timeout)),

    /** Lets time go by, with a pass whenever something is due and at least every 12 hours. */
    async runUntil(wall: string) {
      for (await world.pass(); world.now < at(wall); await world.pass()) {
        const next = Math.min(
          await nextWorkAt(world.now),
          await nextCheckAt(),
          world.now + 12 * 3_600_000,
          at(wall),
        );
        world.now = Math.max(next, world.now + 1);
      }
    },

    /** The other features' services read the system's clock. */
    async write<T>(work: () => Promise<T>) {
      vi.setSystemTime(world.now);
      return work().finally(() => vi.useRealTimers());
    },

    async newPerson(options: AccountOptions = {}, service?: PushService) {
      const account = await newAccount({ zone: ZONE, ...options });
      const { actor, patientId } = account;
      const device = (service ?? world.push).subscribe(config.vapidPublicKey);
      const { value: subscription } = await subscribe(actor, device.subscription);
      const names = new Map<string, string>();
      return {
        ...account,
        device,
        subscription,
        async addDevice() {
          const another = world.push.subscribe(config.vapidPublicKey);
          await subscribe(actor, another.subscription);
          return another;
        },
        async add(name: string, schedule?: Schedule, more: Partial<NewMedication> = {}) {
          const input = { name, unit: "tablet", schedule, ...more };
          const { id } = (await world.write(() => addMedication(actor, patientId, input))).value;
          names.set(id, name);
          return id;
        },
        edit: (id: string, change: MedicationChange) =>
          world.write(() => updateMedication(actor, patientId, id, change)),
        set: (change: PatientChange) => world.write(() => updatePatient(actor, patientId, change)),
        answer(id: string, due: string, action: NewDoseEvent["action"], more = {}) {
          const doseId = `${id}_${due.replace(/[-:]/g, "").replace(" ", "T")}`;
          const event = { doseId, action, at: toIso(world.now), ...more };
          return world.write(() => recordDoseEvent(actor, patientId, event));
        },
        /** Each push so far, as "2027-12-03 08:00 A+B". */
        rings: () =>
          noticesOf(device).map(({ ringAt, doses }) => {
            const named = doses.map(({ id }) => names.get(id.slice(0, 36)));
            return `${wallOf(ringAt)} ${named.sort().join("+")}`;
          }),
        deliveries: async () => (await listDeliveries(actor, { limit: 100 })).items,
      };
    },
  };

  beforeAll(freshDatabase);
  beforeAll(async () => {
    world.push = await startPushService();
    world.other = await startPushService({ certificate: world.push.certificate, http1Only: true });
    process.env.PUSH_ALLOWED_HOSTS = `${world.push.host},${world.other.host}`;
  });
  afterEach(async () => {
    vi.unstubAllEnvs();
    await db().patient.deleteMany();
    await db().practitioner.deleteMany();
    await db().account.deleteMany();
  });
  afterAll(() => Promise.all([world.push.stop(), world.other.stop()]));
  return world;
}

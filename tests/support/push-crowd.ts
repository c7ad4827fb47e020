import { randomUUID } from "node:crypto";
import { DEFAULT_ROUTINE } from "@/lib/patients/routine";
import { seal } from "@/lib/platform/crypto/seal";
import { transaction } from "@/lib/platform/db/db";
import { instantToWall } from "@/lib/platform/time/zone";
import type { NewSubscription } from "@/lib/reminders/schema";

const ZONE = "America/Sao_Paulo";
const MEDICINE = { status: "active", unit: "tablet", tone: "chime", remindersOn: true } as const;

/**
 * One person for each subscription, with a medicine due daily from the minute `dueAt` on. Like a
 * restored backup they have no reminders yet: the next pass plans those. Returns the patients' ids.
 */
export async function addCrowd(subscriptions: NewSubscription[], dueAt: number) {
  const { date, time } = instantToWall(dueAt, ZONE);
  const rules = [{ kind: "daily", times: [{ at: time, quantity: 1 }] }];
  const schedule = { start: date, phases: [{ rules }] };
  const people = subscriptions.map((subscription) => {
    const [accountId, patientId, medicationId] = [randomUUID(), randomUUID(), randomUUID()];
    return { accountId, patientId, medicationId, ...subscription };
  });
  const name = "Made-up Person";
  const createdAt = new Date(dueAt);

  await transaction(async (tx) => {
    await tx.account.createMany({
      data: people.map(({ accountId: id }) => {
        return { id, name, email: `${id}@example.test`, roles: ["patient"] };
      }),
    });
    await tx.patient.createMany({
      data: people.map(({ patientId: id, accountId }) => {
        return { id, accountId, name, sequence: 1, ...DEFAULT_ROUTINE };
      }),
    });
    await tx.zoneVersion.createMany({
      data: people.map(({ patientId }) => {
        return { patientId, sequence: 0, timeZone: ZONE, effectiveFrom: new Date(0) };
      }),
    });
    await tx.medication.createMany({
      data: people.map(({ medicationId: id, patientId }) => {
        const sealedName = seal("Made-up Medicine");
        return { ...MEDICINE, id, patientId, sealedName, createdAt, version: 1, sequence: 1 };
      }),
    });
    await tx.scheduleVersion.createMany({
      data: people.map(({ medicationId }) => ({ medicationId, position: 0, schedule })),
    });
    await tx.pushSubscription.createMany({
      data: people.map(({ accountId, endpoint, keys }) => {
        return { accountId, endpoint, host: new URL(endpoint).host, ...keys };
      }),
    });
  });
  return people.map(({ patientId }) => patientId);
}

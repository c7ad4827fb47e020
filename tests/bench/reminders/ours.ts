import assert from "node:assert/strict";
import { setTimeout as sleep } from "node:timers/promises";
import { db } from "@/lib/platform/db/db";
import { MINUTE } from "@/lib/platform/time/zone";
import type { DoseNotice } from "@/lib/reminders/message";
import type { PushDevice } from "@/tests/support/push-device";
import type { Child } from "./child";

/** People who are all due in one second. */
export interface Group {
  dueAt: number;
  devices: PushDevice[];
  patientIds: string[];
}

const PATIENCE = 300_000;
const REPEAT_AFTER = 15 * MINUTE;

async function untilRecorded(devices: PushDevice[], ringAt: number, round: number) {
  const deadline = Date.now() + PATIENCE;
  const where = { ringAt: new Date(ringAt), state: "accepted" as const };
  const isDone = async () =>
    devices.every((device) => device.requests.length > round) &&
    (await db().pushDelivery.count({ where })) === devices.length;
  while (!(await isDone())) {
    assert(Date.now() < deadline, "Reminders were lost.");
    await sleep(100);
  }
}

/**
 * Lets a group's second come in `lead` milliseconds, checks every push, and returns how late each
 * arrived, in order. Round 1 is the first repeat.
 */
export async function ring(worker: Child, group: Group, lead: number, round = 0) {
  const moment = group.dueAt + round * REPEAT_AFTER;
  const second = Date.now() + lead;
  await worker.ask(moment - second);
  await untilRecorded(group.devices, moment, round);
  const lateness = group.devices.map((device, index) => {
    const { at, message } = device.read(device.accepted[round]!);
    const { patientId, ringAt, doses } = message.notification.data as DoseNotice;
    assert.deepEqual([patientId, ringAt, doses.length], [group.patientIds[index], moment, 1]);
    assert(at >= second, "A reminder came early.");
    return at - second;
  });
  return lateness.sort((a, b) => a - b);
}

export function refuseDoubles({ devices }: Group, rounds: number) {
  const doubled = devices.filter((device) => device.requests.length !== rounds);
  assert.equal(doubled.length, 0, "Reminders were sent twice.");
}

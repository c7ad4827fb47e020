import assert from "node:assert/strict";
import { setTimeout as sleep } from "node:timers/promises";
import { db } from "@/lib/platform/db/db";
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

async function untilRecorded({ dueAt, devices }: Group) {
  const deadline = Date.now() + PATIENCE;
  const isDone = async () =>
    devices.every((device) => device.requests.length > 0) &&
    (await db().pushDelivery.count({ where: { dueAt: new Date(dueAt), state: "accepted" } })) ===
      devices.length;
  while (!(await isDone())) {
    assert(Date.now() < deadline, "Reminders were lost.");
    await sleep(100);
  }
}

/** Lets a group's second come, checks every push, and returns how late each arrived, in order. */
export async function ring(worker: Child, group: Group, lead: number) {
  const second = Date.now() + lead;
  await worker.ask(group.dueAt - second);
  await untilRecorded(group);
  const lateness = group.devices.map((device, index) => {
    const { at, message } = device.received()[0]!;
    const { patientId, ringAt, doses } = message.notification.data as DoseNotice;
    assert.deepEqual([patientId, ringAt, doses.length], [group.patientIds[index], group.dueAt, 1]);
    assert(at >= second, "A reminder came early.");
    return at - second;
  });
  return lateness.sort((a, b) => a - b);
}

export function refuseDoubles(groups: Group[]) {
  const devices = groups.flatMap((group) => group.devices);
  const doubled = devices.filter((device) => device.requests.length !== 1);
  assert.equal(doubled.length, 0, "Reminders were sent twice.");
}

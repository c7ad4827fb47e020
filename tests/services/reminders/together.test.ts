import { expect, onTestFinished, test, vi } from "vitest";
import { beginChange } from "@/lib/platform/db/changes";
import { db, transaction } from "@/lib/platform/db/db";
import { Envelopes } from "@/lib/platform/push/envelopes";
import { CLAIM_LIFE, claimDeliveries } from "@/lib/reminders/server/claim";
import { MOST_IN_FLIGHT } from "@/lib/reminders/server/lane";
import { recordOutcomes } from "@/lib/reminders/server/record";
import { ringBatch } from "@/lib/reminders/server/ring";
import { startReminderWorker } from "@/lib/reminders/server/worker";
import { addCrowd } from "@/tests/support/push-crowd";
import type { PushDevice } from "@/tests/support/push-device";
import type { PushService } from "@/tests/support/push-service";
import { at, daily, useWorld } from "./world";

const world = useWorld();
const EIGHT = "2027-05-05 08:00";

async function crowdOf(size: number, service: PushService, due = EIGHT) {
  world.jumpTo("2027-05-05 07:00");
  const devices = Array.from({ length: size }, () => service.subscribe());
  const subscriptions = devices.map((device) => device.subscription);
  await addCrowd(subscriptions, at(due));
  await world.pass();
  return devices;
}

async function startWorker() {
  const worker = await startReminderWorker(world.options());
  onTestFinished(() => worker.stop());
}

const requestCounts = (devices: PushDevice[]) => devices.map(({ requests }) => requests.length);
const accepted = () => db().pushDelivery.count({ where: { state: "accepted" } });

test("three workers and two passes send a burst once", async () => {
  const devices = await crowdOf(1100, world.push);
  await Promise.all([startWorker(), startWorker(), startWorker()]);
  world.jumpTo(EIGHT);
  await Promise.all([world.pass(), world.pass()]);
  await expect.poll(accepted).toBe(1100);
  expect(new Set(requestCounts(devices))).toEqual(new Set([1]));
});

test("a host that hangs with a full lane delays nobody else", async () => {
  const stuck = await crowdOf(MOST_IN_FLIGHT + 50, world.push);
  const others = await crowdOf(3, world.other, "2027-05-05 08:01");
  for (const device of stuck) device.reply = "hang";
  await startWorker();
  world.jumpTo(EIGHT);
  const onTheWire = () => requestCounts(stuck).filter(Boolean).length;
  await expect.poll(onTheWire).toBe(MOST_IN_FLIGHT);
  world.jumpTo("2027-05-05 08:01");
  await expect.poll(() => requestCounts(others)).toEqual([1, 1, 1]);
  expect(onTheWire()).toBe(MOST_IN_FLIGHT);
});

test("one browser that hangs delays no other on its host", async () => {
  const [stuck] = await crowdOf(150, world.push);
  stuck!.reply = "hang";
  await startWorker();
  world.jumpTo(EIGHT);
  await expect.poll(accepted).toBe(149);
});

test("a dead sender's claims come back, and its late word overrules nothing", async () => {
  const devices = await crowdOf(3, world.push);
  world.jumpTo(EIGHT);
  await ringBatch(world.now);
  const claims = await claimDeliveries(world.push.host, 2, world.now);
  expect(await world.pass()).toMatchObject({ sent: 1 });
  world.now += CLAIM_LIFE;
  expect(await world.pass()).toMatchObject({ sent: 2 });

  const late = claims.map((claim) => ({ claim, state: "waiting" as const, at: world.now }));
  await recordOutcomes(world.push.host, late, world.now);
  await world.pass();
  expect(requestCounts(devices)).toEqual([1, 1, 1]);
});

test("a record that is being written rings afterwards, and holds up no other", async () => {
  const devices = await crowdOf(2, world.push);
  const { id } = await db().patient.findFirstOrThrow();
  world.jumpTo(EIGHT);
  await transaction(async (tx) => {
    await beginChange(tx, id);
    expect(await world.pass()).toMatchObject({ sent: 1 });
  });
  await world.pass();
  expect(requestCounts(devices)).toEqual([1, 1]);
});

test("a push encrypted ahead is used only if it is still true", async () => {
  world.jumpTo("2027-05-05 07:00");
  const [same, changed] = [await world.newPerson(), await world.newPerson()];
  const schedule = daily("2027-05-05", ["08:00"]);
  await same.add("A", schedule);
  const taken = await changed.add("A", schedule);
  await changed.add("B", schedule);
  const prepare = vi.spyOn(Envelopes.prototype, "prepare");
  const take = vi.spyOn(Envelopes.prototype, "take");
  world.now = at(EIGHT) - 10_000;
  await startWorker();
  await expect.poll(() => prepare.mock.calls.length).toBe(2);

  await changed.answer(taken, EIGHT, "taken");
  world.jumpTo(EIGHT);
  await expect.poll(accepted).toBe(2);
  expect([same.rings(), changed.rings()]).toEqual([[`${EIGHT} A`], [`${EIGHT} B`]]);
  const prepared = prepare.mock.calls.map(([id, , text]) => id + text);
  expect(take.mock.calls.filter(([id, , text]) => prepared.includes(id + text))).toHaveLength(1);
});

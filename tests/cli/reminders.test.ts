import { expect, onTestFinished, test } from "vitest";
import { ROOT } from "@/bin/places.mjs";
import { db } from "@/lib/platform/db/db";
import { CLAIM_LIFE } from "@/lib/reminders/server/claim";
import { runReminderPass } from "@/lib/reminders/server/pass";
import { planAhead } from "@/lib/reminders/server/upkeep";
import { CARELOOP, launch, tempFolder } from "@/tests/support/command";
import { freshDatabase } from "@/tests/support/database";
import { addCrowd } from "@/tests/support/push-crowd";
import { startPushService } from "@/tests/support/push-service";

test("a worker that is killed in the middle of a batch loses nothing", async () => {
  onTestFinished(await freshDatabase());
  const push = await startPushService();
  onTestFinished(push.stop);
  Object.assign(process.env, push.env);
  const devices = Array.from({ length: 150 }, () => push.subscribe());
  for (const device of devices) device.reply = "hang";
  const subscriptions = devices.map((device) => device.subscription);
  await addCrowd(subscriptions, Math.floor(Date.now() / 60_000) * 60_000);
  await planAhead(Date.now);

  const command = [CARELOOP, "worker", "--data", tempFolder()];
  const worker = launch(process.execPath, command, { env: process.env });
  onTestFinished(() => void worker.child.kill("SIGKILL"));
  const isSending = () => devices.some((device) => device.requests.length > 0);
  await expect.poll(isSending, { timeout: 120_000 }).toBe(true);
  worker.child.kill("SIGKILL");
  await worker.ended;
  expect(await db().pushDelivery.count({ where: { state: "waiting" } })).toBe(150);

  for (const device of devices) device.reply = 201;
  const clock = () => Date.now() + CLAIM_LIFE;
  const counts = await runReminderPass({ clock, transport: { ca: push.certificate.cert } });
  expect(counts).toMatchObject({ sent: 150, failed: 0 });
  expect(devices.filter((device) => device.accepted.length === 0)).toEqual([]);
});

test("the benchmark checks every push, at toy size", async () => {
  const command = ["scripts/bench.mjs", "reminders", "--size", "40", "--json"];
  const { code, stdout, stderr } = await launch(process.execPath, command, { cwd: ROOT }).ended;
  expect(code, stderr).toBe(0);
  const result = JSON.parse(stdout.trim().split("\n").at(-1)!);
  expect(result).toMatchObject({ name: "reminders", size: 40 });
  expect(result.ratio).toBeCloseTo(result.ours / result.baseline, 1);
});

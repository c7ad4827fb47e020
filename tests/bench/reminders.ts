// npm run bench -- reminders [--size N] [--json]
// This process is the push service. The worker and stock web-push each send from one of their own.
import { parseArgs } from "node:util";
import { say } from "@/bin/messages.mjs";
import { withLifetime } from "@/lib/cli/lifetime";
import { config } from "@/lib/platform/config/config";
import { HOUR, MINUTE } from "@/lib/platform/time/zone";
import { planAhead } from "@/lib/reminders/server/upkeep";
import { freshDatabase } from "@/tests/support/database";
import { addCrowd } from "@/tests/support/push-crowd";
import { type PushService, startPushService } from "@/tests/support/push-service";
import { measureStock } from "./reminders/baseline";
import { startChild } from "./reminders/child";
import { type Group, refuseDoubles, ring } from "./reminders/ours";

const WORKER = new URL("./worker.child.mjs", import.meta.url);
const LONE_REMINDERS = 5;
const SEED_BATCH = 5000;

const { values } = parseArgs({
  options: { size: { type: "string", default: "10000" }, json: { type: "boolean" } },
});
const size = Number(values.size);
if (!Number.isInteger(size) || size < 1) throw new Error("--size must be a whole number above 0.");

async function addGroup(push: PushService, count: number, dueAt: number): Promise<Group> {
  const devices = Array.from({ length: count }, () => push.subscribe(config.vapidPublicKey));
  const patientIds: string[] = [];
  for (let start = 0; start < count; start += SEED_BATCH) {
    const some = devices.slice(start, start + SEED_BATCH).map((device) => device.subscription);
    patientIds.push(...(await addCrowd(some, dueAt)));
  }
  return { dueAt, devices, patientIds };
}

const result = await withLifetime(async ({ defer }) => {
  defer(await freshDatabase());
  const push = await startPushService({ checkLater: true });
  defer(push.stop);
  Object.assign(process.env, push.env);

  say(`Making and planning ${size} people...`);
  const first = Math.ceil(Date.now() / MINUTE) * MINUTE + HOUR;
  const lone: Group[] = [];
  for (let n = 0; n < LONE_REMINDERS; n++) lone.push(await addGroup(push, 1, first + n * MINUTE));
  const crowd = await addGroup(push, size, first + LONE_REMINDERS * MINUTE);
  await planAhead(Date.now);

  say("Ringing...");
  const worker = await startChild(WORKER);
  defer(worker.stop);
  const loneLateness: number[] = [];
  // Each falls at another point of the worker's sleep.
  for (const [n, one] of lone.entries())
    loneLateness.push(...(await ring(worker, one, 500 + 90 * n)));
  // The worker's head start is 30 seconds. A small crowd needs less, so the run waits less.
  const lateness = await ring(worker, crowd, Math.min(30_000, 1500 + size));
  await worker.stop();
  for (const group of [...lone, crowd]) refuseDoubles(group, 1);

  say("Ringing their first repeat, with nothing encrypted ahead...");
  const unprepared = await startChild(WORKER, ["--no-head-start"]);
  defer(unprepared.stop);
  const unpreparedLateness = await ring(unprepared, crowd, 1000, 1);
  await unprepared.stop();
  refuseDoubles(crowd, 2);

  say("Sending the same with stock web-push...");
  const stock = await startChild(new URL("./stock.child.mjs", import.meta.url));
  defer(stock.stop);
  const baseline = await measureStock(stock, crowd.devices);

  const ours = (1000 * size) / lateness.at(-1)!;
  return {
    name: "reminders",
    unit: "pushes a second",
    ours: Math.round(ours),
    baseline: Math.round(baseline.rate),
    ratio: Number((ours / baseline.rate).toFixed(2)),
    size,
    withoutHeadStart: Math.round((1000 * size) / unpreparedLateness.at(-1)!),
    baselineConcurrency: baseline.concurrency,
    firstMs: lateness[0],
    lastMs: lateness.at(-1),
    loneWorstMs: Math.max(...loneLateness),
  };
});

const report = `Careloop        ${result.ours} a second; first after ${result.firstMs} ms, last after ${result.lastMs} ms
No head start   ${result.withoutHeadStart} a second
Stock web-push  ${result.baseline} a second, ${result.baselineConcurrency} at once
Ratio           ${result.ratio}
Lone reminder   at most ${result.loneWorstMs} ms late, of ${LONE_REMINDERS}
All ${size} were decrypted and checked: none lost, early or doubled.`;
console.log(values.json ? JSON.stringify(result) : report);

// npm run bench -- booking [--json]
// Patients book on a real server over HTTP, each with their own token.
import { deepStrictEqual, equal } from "node:assert/strict";
import { fork } from "node:child_process";
import { once } from "node:events";
import path from "node:path";
import { parseArgs } from "node:util";
import { say } from "@/bin/messages.mjs";
import { ROOT } from "@/bin/places.mjs";
import { withLifetime } from "@/lib/cli/lifetime";
import { db } from "@/lib/platform/db/db";
import { client } from "@/tests/support/client";
import { inParallel, spread, startClinic } from "./booking/clinic";

const RACERS = 200;
const WARM_UP = 600;
const BOOKINGS = 3000;
const AT_ONCE = 20;

const { values } = parseArgs({ options: { json: { type: "boolean" } } });

const result = await withLifetime(async ({ defer }) => {
  const { patients, openSlots, book } = await startClinic(defer, RACERS);
  const [prize, ...slots] = spread(await openSlots(), 1 + WARM_UP + BOOKINGS);

  async function rate(bookers: typeof patients) {
    const wishes = slots.map((slot, i) => ({ slot, patient: bookers[i % RACERS] }));
    const make = async ({ patient, slot }) => equal(await book(patient, slot), 201);
    await inParallel(wishes.slice(0, WARM_UP), AT_ONCE, make);
    return Math.round(BOOKINGS / (await inParallel(wishes.slice(WARM_UP), AT_ONCE, make)));
  }

  say("Racing for one slot...");
  const statuses = await Promise.all(patients.map((patient) => book(patient, prize)));
  deepStrictEqual(statuses.sort(), [201, ...Array(RACERS - 1).fill(409)]);
  await db().reservation.deleteMany();
  await db().appointment.deleteMany();

  say("Booking...");
  const ours = await rate(patients);
  equal(await db().appointment.count(), slots.length);

  const bare = fork(path.join(ROOT, "tests/bench/booking/bare.child.mjs"), { execArgv: [] });
  defer(async () => void bare.kill());
  const [port] = await once(bare, "message");
  const api = client(undefined, `http://127.0.0.1:${port}`);
  const baseline = await rate(patients.map(({ patientId }) => ({ patientId, api })));
  return {
    name: "booking",
    unit: "bookings a second",
    ours,
    baseline,
    ratio: Number((ours / baseline).toFixed(2)),
    race: { created: 1, conflicts: statuses.filter((status) => status === 409).length },
  };
});

const report = `Careloop             ${result.ours} bookings a second
A bare insert route  ${result.baseline}
Ratio                ${result.ratio}
${RACERS} racing for one slot: one 201 and ${result.race.conflicts} times 409`;
console.log(values.json ? JSON.stringify(result) : report);

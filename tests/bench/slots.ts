// npm run bench -- slots [--json]
// 30 days of slots for 20 doctors with 5,000 bookings, from a real server over HTTP.
import { deepStrictEqual, equal } from "node:assert/strict";
import { parseArgs } from "node:util";
import { say } from "@/bin/messages.mjs";
import { withLifetime } from "@/lib/cli/lifetime";
import { pool } from "@/lib/platform/db/db";
import { inParallel, spread, startClinic, ZONE } from "./booking/clinic";

const BOOKINGS = 5000;
const PATIENTS = 250;
const WARM_UP = 10;
const ROUNDS = 40;

const { values } = parseArgs({ options: { json: { type: "boolean" } } });

/** The same question as one statement, which knows no rosters, buffers, rooms or leave. */
const PLAIN = `
  SELECT doctor AS "practitionerId", at AS start
  FROM unnest($1::uuid[]) doctor,
    generate_series($2::timestamp, $3::timestamp, '1 day') day,
    generate_series(0, 15) half,
    timezone($4, day + interval '9 hours' + half * interval '30 minutes') at
  WHERE NOT EXISTS (
    SELECT FROM "Appointment" a
    WHERE a."practitionerId" = doctor AND a.start < at + interval '30 minutes' AND a."end" > at)
  ORDER BY 2, 1`;

function percentile(times: number[], part: number) {
  return Number(times.toSorted((a, b) => a - b)[Math.ceil(part * times.length) - 1]!.toFixed(1));
}

const result = await withLifetime(async ({ defer }) => {
  const { range, doctorIds, patients, openSlots, book } = await startClinic(defer, PATIENTS);
  say(`Making ${BOOKINGS} bookings...`);
  const wanted = [...spread(await openSlots(), BOOKINGS).entries()];
  await inParallel(wanted, 8, async ([i, slot]) =>
    equal(await book(patients[i % PATIENTS], slot), 201),
  );
  await pool().query("VACUUM ANALYZE");

  const ways = {
    ours: openSlots,
    calendar: () => patients[0].api.get(`/api/v1/slots/days?${new URLSearchParams(range)}`),
    baseline: async () => (await pool().query(PLAIN, [doctorIds, range.from, range.to, ZONE])).rows,
  };
  const keyOf = ({ start, practitionerId }) => `${+new Date(start)} ${practitionerId}`;
  const slots = await ways.ours();
  deepStrictEqual(slots.map(keyOf), (await ways.baseline()).map(keyOf));

  const times = { ours: [], calendar: [], baseline: [] };
  // By turns, so that whatever else the machine does falls on all alike.
  for (let round = -WARM_UP; round < ROUNDS; round++) {
    for (const [name, ask] of Object.entries(ways)) {
      const start = performance.now();
      await ask();
      if (round >= 0) times[name].push(performance.now() - start);
    }
  }
  const [ours, baseline] = [percentile(times.ours, 0.5), percentile(times.baseline, 0.5)];
  return {
    name: "slots",
    unit: "ms at the median",
    ours,
    baseline,
    ratio: Number((baseline / ours).toFixed(2)),
    p95: percentile(times.ours, 0.95),
    calendar: percentile(times.calendar, 0.5),
    slots: slots.length,
  };
});

const report = `All ${result.slots} open slots, in pages   ${result.ours} ms, ${result.p95} at the 95th percentile
Their count for each day         ${result.calendar} ms
One SQL statement, with no HTTP  ${result.baseline} ms
Ratio                            ${result.ratio}`;
console.log(values.json ? JSON.stringify(result) : report);

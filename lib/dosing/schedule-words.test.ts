import fc from "fast-check";
import { createTranslator } from "next-intl";
import { expect, test } from "vitest";
import { amountWords } from "@/lib/medications/words";
import en from "@/messages/en";
import pt from "@/messages/pt-BR";
import { everySchedule } from "@/tests/support/every-schedule";
import { daily, scheduleOf } from "@/tests/support/regimens";
import { briefSchedule, describeSchedule } from "./schedule-words";

const SPEECHES = Object.entries({ en, "pt-BR": pt }).map(([locale, messages]) => {
  const onError = (error) => expect.unreachable(error.message);
  const translator = (namespace) => createTranslator({ locale, messages, namespace, onError });
  const amounts = translator("common.amount");
  const amount = (quantity) => amountWords(amounts, locale, quantity, "tablet");
  return { t: translator("schedule"), locale, amount, date: (date) => date };
});
const times = [{ at: "08:00", quantity: 1 }];

test.each([
  [
    daily({ "08:00": 1 }, 2),
    "1 tablet every other day at 08:00",
    "1 comprimido dia sim, dia não, às 08:00",
  ],
  [
    daily({ "20:00": 0.5, "08:00": 2 }),
    "Every day: 2 tablets at 08:00 and half a tablet at 20:00",
    "Todos os dias: 2 comprimidos às 08:00 e meio comprimido às 20:00",
  ],
  [
    { kind: "weekly", weekdays: ["sat", "mon"], times },
    "1 tablet every Monday and Saturday at 08:00",
    "1 comprimido às segundas e aos sábados às 08:00",
  ],
  [
    { kind: "monthly", day: 22, times },
    "1 tablet on the 22nd of each month at 08:00",
    "1 comprimido no dia 22 de cada mês às 08:00",
  ],
  [
    { kind: "asNeeded", quantity: 1, minHours: 1.5, maxQuantityPer24h: 4 },
    "1 tablet when needed, at least 1 hour and 30 minutes apart, at most 4 tablets in 24 hours",
    "1 comprimido quando precisar, com intervalo de pelo menos 1 hora e 30 minutos, no máximo 4 comprimidos em 24 horas",
  ],
])("says %j", (rule, ...said) => {
  const schedule = scheduleOf("2027-01-04", rule);
  expect(SPEECHES.map((speech) => briefSchedule(schedule, speech, "2027-01-04"))).toEqual(said);
});

test("dates the stages of a taper, and names its count and pauses", () => {
  const phases = [
    { days: 3, rules: [daily({ "08:00": 4 })] },
    { days: 1, rules: [] },
    { rules: [daily({ "08:00": 3 })] },
  ];
  const schedule = { start: "2027-05-03", phases, totalDoses: 9, pauses: [{ from: "2027-06-01" }] };
  const { stages, notes } = describeSchedule(schedule, SPEECHES[0], "2027-05-06");
  expect(stages.map(({ when }) => when)).toEqual([
    "2027-05-03 to 2027-05-05 (3 days)",
    "On 2027-05-06 only",
    "From 2027-05-07",
  ]);
  expect(stages[1]).toMatchObject({ isCurrent: true, lines: ["A break, with no doses"] });
  expect(notes).toEqual([
    "Ends after 9 doses in all",
    "Paused from 2027-06-01 until you resume it",
  ]);
});

test("says every valid schedule in both languages, with each of its times", () => {
  const property = fc.property(everySchedule, fc.constantFrom(...SPEECHES), (schedule, speech) => {
    const { stages, notes } = describeSchedule(schedule, speech, "2027-01-04");
    expect(
      JSON.stringify([stages.map(({ when, lines }) => [when ?? "", lines]), notes]),
    ).not.toMatch(/NaN|undefined|Infinity|\{/);
    for (const [index, { lines }] of stages.entries()) {
      const named = JSON.stringify(schedule.phases[index]).match(/\d\d:\d\d/g) ?? [];
      for (const time of named) expect(lines.join()).toContain(time);
    }
  });
  fc.assert(property, { seed: 7, numRuns: 200 });
});

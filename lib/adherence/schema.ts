import { z } from "zod";
import { rangeQuerySchema } from "@/lib/doses/schema";
import { SKIP_REASONS } from "@/lib/doses/vocabulary";
import { LATE_MINUTES, PARTS_OF_DAY } from "@/lib/dosing/timing";
import { localDate, uuid } from "@/lib/platform/http/fields";
import { LOCALES } from "@/lib/platform/i18n/locales";
import { PERIOD_UNITS, SEPARATORS } from "./vocabulary";

const countsSchema = z.object({
  due: z.int().describe("The sum of taken, skipped and missed"),
  taken: z.int(),
  skipped: z.int(),
  missed: z.int(),
});

const tallySchema = countsSchema.extend({
  onTime: z.int(),
  late: z.int().describe(`Taken ${LATE_MINUTES} minutes or more after its time`),
  pending: z.int().describe("Open or still to come. Not in due"),
  suspended: z.int().describe("While alarms were suspended. Not in due"),
  takenWhileSuspended: z.int().describe("Those of the suspended that were recorded as taken"),
  beforeEntry: z.int().describe("Left out by sinceEntered. Not in due"),
  asNeeded: z.int().describe("As-needed doses taken. Not in due"),
});

const periodSchema = tallySchema.extend({ from: localDate, to: localDate });
const timeOfDaySchema = tallySchema.extend({ part: z.enum(PARTS_OF_DAY) });

const reasonSchema = z.object({
  code: z.enum([...SKIP_REASONS, "other", "none"]),
  words: z.string().nullable().describe("The person's own, where the code is other"),
  count: z.int(),
});

const asNeededUseSchema = z.object({
  doses: z.int(),
  quantity: z.number(),
  days: z.int(),
  overLimit: z.int(),
});

const percent = z.int().nullable().describe("Taken of due. 100 only for all, 0 only for none");
const reasons = z.array(reasonSchema).describe("Why doses were skipped");

const breakdownsSchema = tallySchema.extend({
  percent,
  periods: z.array(periodSchema),
  timesOfDay: z.array(timeOfDaySchema),
  reasons,
  medicines: z.array(
    tallySchema.extend({
      medicationId: uuid,
      percent,
      reasons,
      asNeededUse: asNeededUseSchema.nullable(),
    }),
  ),
});

export const adherenceSchema = breakdownsSchema.partial().extend(countsSchema.shape);

export const logQuerySchema = rangeQuerySchema.safeExtend({
  medicationId: uuid.optional().describe("Only this medicine"),
});

export const adherenceQuerySchema = logQuerySchema.safeExtend({
  by: z.enum(PERIOD_UNITS).optional().describe("Adds the breakdowns, with periods of this length"),
  sinceEntered: z
    .enum(["true", "false"])
    .optional()
    .describe("As the screens do: a dose from before its medicine was entered is not missed"),
});

export const csvQuerySchema = logQuerySchema.safeExtend({
  locale: z.enum(LOCALES).optional().describe("The language of heads and results. en unless given"),
  separator: z.enum(SEPARATORS).optional().describe("With semicolon, amounts have a decimal comma"),
});

export type Tally = z.infer<typeof tallySchema>;
export type Period = z.infer<typeof periodSchema>;
export type TimeOfDayTally = z.infer<typeof timeOfDaySchema>;
export type ReasonCount = z.infer<typeof reasonSchema>;
export type AsNeededUse = z.infer<typeof asNeededUseSchema>;
export type Adherence = z.infer<typeof adherenceSchema>;
export type CsvQuery = z.infer<typeof csvQuerySchema>;
export type LogQuery = z.infer<typeof logQuerySchema>;
export type AdherenceQuery = z.infer<typeof adherenceQuerySchema>;

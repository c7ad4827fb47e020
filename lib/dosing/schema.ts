import { z } from "zod";
import { instant, localDate, timeOfDay, timeZone, uuid } from "@/lib/platform/http/fields";
import { MAX_QUANTITY, QUANTITY_DECIMALS, SCHEDULE_LIMITS as LIMITS, WEEKDAYS } from "./vocabulary";

export const quantitySchema = z
  .number()
  .positive()
  .max(MAX_QUANTITY)
  .refine(
    (value) => Number(value.toFixed(QUANTITY_DECIMALS)) === value,
    `Has more than ${QUANTITY_DECIMALS} decimals`,
  );

const days = z.int().min(1).max(LIMITS.days);
const hours = z.number().min(LIMITS.minHours).max(LIMITS.maxHours);

const times = z
  .array(z.strictObject({ at: timeOfDay, quantity: quantitySchema }))
  .min(1)
  .max(LIMITS.timesPerRule)
  .refine((list) => new Set(list.map((time) => time.at)).size === list.length, {
    message: "Names the same time of day twice",
  });

const elapsed = { hours, first: timeOfDay, quantity: quantitySchema };

// Strict objects throughout: a misspelt "every" must not quietly become a daily dose.
const ruleSchema = z.discriminatedUnion("kind", [
  z.strictObject({ kind: z.literal("daily"), times, every: days.optional() }),
  z.strictObject({
    kind: z.literal("weekly"),
    times,
    weekdays: z.array(z.enum(WEEKDAYS)).min(1).max(7),
    every: z.int().min(1).max(520).optional(),
  }),
  z.strictObject({
    kind: z.literal("monthly"),
    times,
    day: z.int().min(1).max(31),
    every: z.int().min(1).max(120).optional(),
  }),
  z.strictObject({
    kind: z.literal("cycle"),
    times,
    on: days,
    off: z.int().min(0).max(LIMITS.days),
  }),
  z.strictObject({ kind: z.literal("interval"), ...elapsed }),
  z.strictObject({ kind: z.literal("afterLast"), ...elapsed }),
  z.strictObject({
    kind: z.literal("asNeeded"),
    quantity: quantitySchema,
    minHours: z.number().min(0).max(LIMITS.maxHours).optional(),
    maxQuantityPer24h: quantitySchema.optional(),
  }),
]);

const phaseSchema = z
  .strictObject({ days: days.optional(), rules: z.array(ruleSchema).max(LIMITS.rulesPerPhase) })
  .refine(({ rules }) => rules.filter((rule) => rule.kind === "asNeeded").length <= 1, {
    message: "Can hold only one asNeeded rule",
    path: ["rules"],
  })
  .refine(({ rules }) => rules.filter((rule) => rule.kind === "afterLast").length <= 1, {
    message: "Can hold only one afterLast rule",
    path: ["rules"],
  });

const pauseSchema = z
  .strictObject({ from: localDate, to: localDate.optional() })
  .refine(({ from, to }) => !to || from <= to, { message: "Ends before it begins", path: ["to"] });

export const scheduleSchema = z
  .strictObject({
    start: localDate,
    end: localDate.optional(),
    totalDoses: z.int().min(1).max(LIMITS.totalDoses).optional(),
    pauses: z.array(pauseSchema).max(LIMITS.pauses).optional(),
    phases: z.array(phaseSchema).min(1).max(LIMITS.phases),
  })
  .refine(({ start, end }) => !end || start <= end, {
    message: "Lies before the start",
    path: ["end"],
  })
  .refine(({ phases }) => phases.slice(0, -1).every((phase) => phase.days !== undefined), {
    message: "Every phase but the last needs its number of days",
    path: ["phases"],
  });

export const scheduleVersionSchema = z.object({
  effectiveFrom: instant.nullable().describe("Null: from the schedule's own start"),
  effectiveOn: localDate.optional().describe("Given where it holds from the start of a local day"),
  schedule: scheduleSchema.nullable().describe("Null: stopped"),
});

export const jumpedDosesSchema = z
  .enum(["keep", "now"])
  .describe("Doses that the change jumps over keep their old moment, or fall due at the change");

export const zoneVersionSchema = z.object({
  timeZone,
  effectiveFrom: instant,
  jumpedDoses: jumpedDosesSchema,
});

export const suspensionSchema = z.object({
  id: uuid,
  from: instant,
  until: instant.nullable().describe("The first moment with alarms again. Null: until ended"),
  reason: z.string().nullable(),
});

export const doseActionSchema = z.enum(["taken", "skipped", "snoozed", "undone"]);

export const doseEventSchema = z.object({
  id: uuid,
  medicationId: uuid,
  doseId: z.string().nullable().describe("Null for an as-needed dose"),
  action: doseActionSchema,
  at: instant,
  dueAt: instant.nullable().describe("When the dose was due, as known when this was recorded"),
  quantity: z.number().nullable(),
  reason: z.string().nullable(),
  minutes: z.int().nullable(),
  replaces: uuid.nullable(),
  overLimit: z.boolean().describe("Taken past an as-needed limit"),
  offSchedule: z.boolean().describe("Answers a dose that the schedule no longer held"),
  recordedById: uuid.nullish().describe("The account that recorded it"),
  sequence: z.int().describe("Order of arrival within the patient's record"),
});

export type Schedule = z.infer<typeof scheduleSchema>;
export type Phase = Schedule["phases"][number];
export type Rule = Phase["rules"][number];
export type RuleOf<Kind extends Rule["kind"]> = Extract<Rule, { kind: Kind }>;
export type ClockRule = RuleOf<"daily" | "weekly" | "monthly" | "cycle">;
export type ScheduleVersion = z.infer<typeof scheduleVersionSchema>;
export type ZoneVersion = z.infer<typeof zoneVersionSchema>;
export type Suspension = z.infer<typeof suspensionSchema>;
export type DoseEvent = z.infer<typeof doseEventSchema>;

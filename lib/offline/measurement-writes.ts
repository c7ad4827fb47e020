import { v7 as newId } from "uuid";
import type { Facts, Measurement, MeasurementChange, Plan } from "@/lib/measurements/schema";
import type { Reversible } from "./answers";
import { itemWrite } from "./items";
import type { Write } from "./writes";

export interface About {
  patientId: string;
  /** What the list of unsent writes calls it. */
  label: string;
}

function changeWrite(about: About, reading: Measurement, change: MeasurementChange): Write {
  const body = { ...change, mutationId: newId() };
  return itemWrite("measurements", {
    ...about,
    itemId: reading.id,
    request: { method: "PATCH", path: `/measurements/${reading.id}`, body },
    shows: change.removed ? null : reading,
  });
}

export function addReading(about: About, facts: Facts, recordedById: string): Reversible {
  const body = { ...facts, id: newId() };
  const reading = { ...body, recordedById, version: 1 };
  const write = itemWrite("measurements", {
    ...about,
    itemId: reading.id,
    request: { method: "POST", path: "/measurements", body },
    shows: reading,
  });
  return { writes: [write], reverse: () => [changeWrite(about, reading, { removed: true })] };
}

export function correctReading(about: About, reading: Measurement, facts: Facts): Reversible {
  function correct(baseVersion: number, { value, diastolic, unit, meal, at, note }: Facts): Write {
    const values = { value, diastolic, unit, meal, at, note };
    const corrected = { ...reading, ...values, version: baseVersion + 1 };
    // If it was removed elsewhere this is refused, and sending it all the same brings it back.
    return changeWrite(about, corrected, { ...values, baseVersion, removed: false });
  }
  return {
    writes: [correct(reading.version, facts)],
    reverse: () => [correct(reading.version + 1, reading)],
  };
}

export function removeReading(about: About, reading: Measurement): Reversible {
  return {
    writes: [changeWrite(about, reading, { removed: true })],
    reverse: () => [changeWrite(about, reading, { removed: false })],
  };
}

export function changePlan(about: About, before: Plan, after: Plan): Reversible {
  function put(baseVersion: number, plan: Plan): Write {
    const { id: itemId, version: _, ...values } = plan;
    const body = { ...values, baseVersion, mutationId: newId() };
    return itemWrite("measurementPlans", {
      ...about,
      itemId,
      request: { method: "PUT", path: "/measurement-plans", body },
      shows: { ...plan, version: baseVersion + 1 },
    });
  }
  return { writes: [put(before.version, after)], reverse: () => [put(before.version + 1, before)] };
}

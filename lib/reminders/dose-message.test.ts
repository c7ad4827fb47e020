import fc from "fast-check";
import { expect, test } from "vitest";
import { LOCALES } from "@/lib/platform/i18n/locales";
import { doseMessage, type RingingDose } from "./dose-message";
import type { DoseNotice } from "./message";
import { wordsFor } from "./words";

const ID = "0192f0c1-7a3b-7c4d-8e5f-0123456789ab";
const DUE = Date.parse("2027-01-04T08:00Z");
const RING = { deliveryId: ID, accountId: ID, patientId: ID, dueAt: DUE, ringAt: DUE };

function messageOf(medicines: RingingDose["medicine"][], locale = "en") {
  const doses = medicines.map((medicine) => {
    return { id: `${ID}_20270104T0800`, closesAt: DUE + 1, snoozesLeft: 3, medicine };
  });
  const ring = { ...RING, wallTime: "08:00", vibrate: true };
  return doseMessage(ring, doses, wordsFor(locale), "https://care.example.org");
}

const tablet = (name: string, quantity = 1) => ({ name, strength: null, unit: "tablet", quantity });

test("names and amounts are given in words, and a name stays text", () => {
  const { title, body } = messageOf([tablet("{time} <b>", 0.5), tablet("B", 2)]).notification;
  expect(title).toBe("Time for your 08:00 medicines");
  expect(body).toBe("{time} <b>: half a tablet\nB: 2 tablets");
});

test("a long name is never cut inside a number", () => {
  const { body } = messageOf([tablet(`${"x".repeat(77)} 250 mg`)]).notification;
  expect(body).toBe(`${"x".repeat(77)}…: 1 tablet`);
});

test("100 medicines are all counted, with names or without", () => {
  expect(messageOf(Array(100).fill(undefined)).notification.body).toContain("100 are due");
  const { body, data } = messageOf(Array(100).fill(tablet("Metformin"))).notification;
  expect(body).toMatch(new RegExp(`\nand ${(data as DoseNotice).more} more$`));
});

test("any number of medicines with any names fit into one push", () => {
  const name = fc.string({ unit: "binary", minLength: 1, maxLength: 300, size: "max" });
  const named = fc.option(name.map(tablet), { nil: undefined });
  const count = fc.integer({ min: 1, max: 100 });
  const fits = fc.property(named, count, fc.constantFrom(...LOCALES), (medicine, n, locale) => {
    const message = messageOf(Array(n).fill(medicine), locale);
    const { doses, more } = message.notification.data as DoseNotice;
    expect(Buffer.byteLength(JSON.stringify(message))).toBeLessThanOrEqual(3993);
    expect([doses.length > 0, doses.length + more]).toEqual([true, n]);
  });
  fc.assert(fits, { seed: 1 });
});

import { expect, test } from "vitest";
import { db } from "@/lib/platform/db/db";
import { newAccount } from "@/tests/support/accounts";
import { newCarer } from "@/tests/support/circle";
import { serverUrl } from "@/tests/support/client";
import { past, withMedicine } from "@/tests/support/medicines";
import { readPdf } from "@/tests/support/pdf";
import { daily, scheduleOf } from "@/tests/support/regimens";

const WEEK = "reports/doses?from=2025-03-01&to=2025-03-07";
const createdAt = "2025-02-28T12:00:00Z";

async function getPdf(token: string, path: string) {
  const headers = { authorization: `Bearer ${token}` };
  const response = await fetch(serverUrl() + path, { headers });
  expect(response.status).toBe(200);
  const pdf = await readPdf(new Uint8Array(await response.arrayBuffer()));
  return { ...pdf, headers: Object.fromEntries(response.headers) };
}

test("the report tells a week as it was recorded, in the reader's language", async () => {
  const name = "द्विवेदी 张晓龙";
  const patient = await withMedicine({ createdAt, strength: ".5mg" }, { name });
  const { api, path, url, made, record } = patient;
  const doses = await patient.doses("2025-03-01", "2025-03-07");
  await api.patch(path, { birthDate: "1950-06-09" });
  for (const { id, dueAt } of doses.slice(0, 3))
    await record({ doseId: id, action: "taken", at: dueAt });
  await record({ doseId: doses[3].id, action: "taken", at: "2025-03-04T10:00:00Z" });
  await record({ doseId: doses[4].id, action: "skipped", at: doses[4].dueAt, reason: "ranOut" });
  const stay = { from: "2025-03-07T00:00:00Z", until: "2025-03-08T00:00:00Z", reason: "hospital" };
  await api.post(`${path}/suspensions`, stay);
  const schedule = scheduleOf(past.start, daily({ "08:00": 2 }));
  await api.patch(url, { schedule, effectiveFrom: "2025-03-06" });
  const asNeeded = scheduleOf(past.start, { kind: "asNeeded", quantity: 2 });
  const pain = await api.post(`${path}/medications`, {
    name: "Painol",
    unit: "tablet",
    schedule: asNeeded,
  });
  await record({ medicationId: pain.body.id, action: "taken", at: "2025-03-02T10:00:00Z" });
  for (const [at, effect] of [
    ["2025-02-28T23:30:00Z", "Nausea"],
    ["2025-03-07T23:30:00Z", "Afterwards"],
  ]) {
    const effects = [{ name: effect, severity: "severe" }];
    await api.post(`${path}/side-effects`, {
      medicationId: made.id,
      at,
      effects,
      note: "After tea",
    });
  }
  await api.put(`${path}/measurement-plans`, { type: "glucose", unit: "mmol/L", high: 7.8 });
  await api.put(`${path}/measurement-plans`, { type: "pulse", unit: "bpm", isOn: false });
  for (const [day, reading] of [
    ["02", { type: "glucose", value: 100, unit: "mg/dL", meal: "fasting" }],
    ["03", { type: "glucose", value: 9.2, unit: "mmol/L" }],
    ["03", { type: "pulse", value: 61, unit: "bpm" }],
    ["09", { type: "weight", value: 70, unit: "kg" }],
  ]) {
    await api.post(`${path}/measurements`, { ...reading, at: `2025-03-${day}T07:00:00Z` });
  }

  const { text, headers, info } = await getPdf(patient.token, `${path}/${WEEK}`);
  for (const part of [
    ...[name, "9 June 1950", "1 Mar 2025 to 7 Mar 2025", "Europe/Berlin", "self-reported log"],
    ...["67% 4 of 6 doses taken", "1 dose while alarms were suspended", "Hospital stay"],
    "Testamol 0.5 mg 2 tablets every day at 08:00 67% 6 3 1 1 1",
    "Morning, 05:00 to 11:59 67% 6 3 1 1 1",
    ...["1 dose on 1 day, 2 tablets in all", "I ran out 1", "3 1/1 4 1/1 5 0/1 6 0/1 7"],
    "Side effects were reported once. At their worst: Severe.",
    "1 Mar 2025, 00:30 Nausea: Severe After tea Testamol",
    "2 Mar 2025, 08:00 5.6 · Fasting 3 Mar 2025, 08:00 9.2 · Above range",
    "Outside the range: 1 of 2 readings.",
    "Changed 2 tablets every day at 08:00 Before: 1 tablet every day at 08:00",
  ]) {
    expect(text).toContain(part);
  }
  expect(text).not.toMatch(/Afterwards|Pulse|Weight/);
  expect(info).toMatchObject({ Title: "Report for the doctor", Language: "en" });
  expect(headers).toMatchObject({
    "content-type": "application/pdf",
    "cache-control": "no-store",
    "content-disposition": 'attachment; filename="careloop-report-2025-03-01-2025-03-07.pdf"',
  });

  const carer = await newCarer(patient, "family", { locale: "pt-BR" });
  const theirs = await getPdf(carer.token, `${path}/${WEEK}&paper=letter`);
  expect(theirs.text).toContain("Relatório para o médico");
  expect(theirs.text).toContain("2 comprimidos todos os dias às 08:00");
  expect(theirs.text).toContain("dom. seg. ter. qua. qui. sex. sáb.");
  expect(theirs.pages[0].width).toBe(612);
  const where = { patientId: patient.patientId, action: "reports:read", allowed: true };
  expect(await db().auditEntry.count({ where })).toBe(1);
});

test("the list holds each medicine in use once, and a weekly one never in the grid", async () => {
  const { api, path, token } = await newAccount();
  const add = async (name, schedule, more = {}) => {
    const { body } = await api.post(`${path}/medications`, {
      name,
      unit: "tablet",
      schedule,
      ...more,
    });
    return `${path}/medications/${body.id}`;
  };
  const weekly = { kind: "weekly", weekdays: ["mon"], times: [{ at: "09:00", quantity: 3 }] };
  const details = { strength: "5.0 mg", purpose: "Heart", instructions: "With food" };
  await add("Dailyol", scheduleOf(past.start, daily({ "08:00": 1, "22:00": 0.5 })), details);
  await add("Endol", { ...past, end: "2090-06-30" });
  await add("Weekol", scheduleOf(past.start, weekly));
  await add("Needol", scheduleOf(past.start, { kind: "asNeeded", quantity: 1, minHours: 6 }));
  await add("Pausol", { ...past, pauses: [{ from: "2025-04-01" }] });
  await add("Doneol", { ...past, totalDoses: 3 });
  await api.delete(await add("Goneol", past));
  await api.patch(await add("Stopol", past), { status: "archived", effectiveFrom: "2090-01-01" });

  const { text, pages } = await getPdf(token, `${path}/reports/medicines`);
  expect(text.match(/\w+ol\b|Every day(?= Medicine)|On other|Only when|Paused now/g)).toEqual([
    ...["Every day", "Dailyol", "Endol", "On other", "Stopol", "Weekol"],
    ...["Only when", "Needol", "Paused now", "Pausol"],
  ]);
  for (const part of [
    ...["Dailyol 5 mg For: Heart", "With food", "3 tablets every Monday at 09:00"],
    ...["at least 6 hours apart", "Stops on 1 January 2090", "30 June 2090"],
  ]) {
    expect(text).toContain(part);
  }
  expect(text.match(/22:00/g)).toHaveLength(1);
  const middleOf = (words) => {
    const { x, width } = pages[0].pieces.find(({ str }) => str === words);
    return x + width / 2;
  };
  expect(middleOf("Half a tablet")).toBeCloseTo(middleOf("Night"), 0);
  expect(middleOf("1 tablet")).toBeCloseTo(middleOf("Morning"), 0);
});

test("an empty record gives honest pages, and a bad request a reason", async () => {
  const { api, path, token } = await newAccount();
  const { text } = await getPdf(token, `${path}/${WEEK}`);
  expect(text).toContain("No dose was due in this period");
  expect(text).not.toMatch(/NaN|undefined|reports\./);
  const list = await getPdf(token, `${path}/reports/medicines?locale=pt-BR`);
  expect(list.text).toContain("Nenhum remédio está em uso agora.");
  for (const [query, cause] of [
    ["from=1900-01-01&to=2199-01-01", "at most 1100 days"],
    ["from=2025-03-02&to=2025-03-01", "before from"],
    ["from=2025-03-01&to=2025-03-01&paper=a5", "paper"],
  ]) {
    const { status, body } = await api.get(`${path}/reports/doses?${query}`);
    expect([status, body.detail]).toEqual([422, expect.stringContaining(cause)]);
  }
});

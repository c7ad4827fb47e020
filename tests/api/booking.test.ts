import { randomUUID } from "node:crypto";
import { expect, test } from "vitest";
import { newAccount } from "@/tests/support/accounts";
import { everyDay, newPractice } from "@/tests/support/clinic";

const APPOINTMENTS = "/api/v1/appointments";

test("a service, a roster, its slots, a booking and its cancellation", async () => {
  const admin = await newAccount({ roles: ["admin"] });
  const doctor = await newAccount({ roles: ["doctor"] });
  const { api, patientId, path } = await newAccount();
  const { practitionerId } = (await doctor.api.get("/api/v1/me")).body;
  const serviceId = (await admin.api.post("/api/v1/services", { name: "A", minutes: 20 })).body.id;
  const weekly = everyDay("09:00", "10:00");
  const roster = { timeZone: "Asia/Kolkata", serviceIds: [serviceId], weekly };
  const saved = await doctor.api.put(`/api/v1/practitioners/${practitionerId}/roster`, roster);
  expect(saved.body).toMatchObject(roster);

  const date = new Date(Date.now() + 9e8).toISOString().slice(0, 10);
  const query = new URLSearchParams({ serviceId, practitionerId, from: date, to: date });
  const slots = async () => (await api.get(`/api/v1/slots?${query}`)).body.items;
  const [first, ...rest] = await slots();
  expect(first).toMatchObject({ start: `${date}T09:00:00+05:30`, end: `${date}T09:20:00+05:30` });
  expect(rest).toHaveLength(2);

  const booking = { id: randomUUID(), patientId, serviceId, practitionerId, start: first.start };
  expect((await api.post(APPOINTMENTS, booking)).status).toBe(201);
  expect((await api.post(APPOINTMENTS, booking)).status).toBe(200);
  expect(await slots()).toEqual(rest);
  expect((await api.post(`${APPOINTMENTS}/${booking.id}/cancel`)).status).toBe(200);
  expect(await slots()).toHaveLength(3);
  expect((await api.get(`${path}/appointments`)).body.items).toMatchObject([
    { status: "cancelled", start: first.start },
  ]);
});

test("a roster whose hours overlap, or that names what is not there, is refused", async () => {
  const { doctor, service, starts, day } = await newPractice();
  const put = async (change: object) => {
    const roster = { timeZone: "UTC", serviceIds: [service.id], weekly: [], ...change };
    const { status, body } = await doctor.api.put(
      `/api/v1/practitioners/${doctor.id}/roster`,
      roster,
    );
    return `${status} ${body.detail}`;
  };
  const monday = (from: string, to: string) => ({ weekday: "mon", from, to });
  expect(await put({ weekly: [monday("09:00", "12:00"), monday("11:00", "13:00")] })).toBe(
    "422 The hours of mon overlap at 11:00.",
  );
  expect(await put({ weekly: [monday("12:00", "09:00")] })).toMatch(/^422.*later than from/);
  expect(await put({ serviceIds: [randomUUID()] })).toMatch(/^422.*no service/);
  expect(await starts(day(3))).toHaveLength(16);
});

import { aFreeTime, aVisit, thePractice } from "../clinic";
import { sending } from "../requests";
import { DESK, P, RECEPTION, type Row } from "../row";

const A = "/api/v1/appointments";
const shared: Pick<Row, "who" | "roles"> = { who: "owner", roles: DESK };

async function aSlotQuery() {
  const { service, day } = await thePractice();
  return { query: `serviceId=${service.id}&from=${day(1)}&to=${day(1)}` };
}

export const ROWS: Record<string, Row> = {
  "GET /api/v1/clinic": { who: "signedIn", gets: 200 },
  "POST /api/v1/services": {
    who: "admin",
    gets: 201,
    prepare: sending(() => ({ name: "Check-up", minutes: 30 })),
  },
  "GET /api/v1/practitioners/{id}/roster": {
    who: "staff",
    roles: DESK,
    gets: 200,
    prepare: async () => ({ id: (await thePractice()).doctor.id }),
  },
  // Someone else's. That a clinician keeps their own is in booking.test.ts.
  "PUT /api/v1/practitioners/{id}/roster": {
    who: "admin",
    gets: 200,
    async prepare() {
      const { doctor } = await thePractice();
      const { body } = await doctor.api.get(`/api/v1/practitioners/${doctor.id}/roster`);
      return { id: doctor.id, body };
    },
  },
  "GET /api/v1/slots": { who: "signedIn", gets: 200, prepare: aSlotQuery },
  "GET /api/v1/slots/days": { who: "signedIn", gets: 200, prepare: aSlotQuery },

  [`POST ${A}`]: {
    ...shared,
    gets: 201,
    async prepare({ patientId }) {
      const { practice, start } = await aFreeTime();
      return { body: { ...practice.ids, patientId, start } };
    },
  },
  [`GET ${A}/{id}`]: { ...shared, gets: 200, prepare: aVisit },
  [`POST ${A}/{id}/cancel`]: { ...shared, gets: 200, prepare: aVisit },
  [`POST ${A}/{id}/move`]: {
    ...shared,
    gets: 200,
    async prepare(account) {
      return { id: (await aVisit(account)).id, body: { start: (await aFreeTime()).start } };
    },
  },
  [`PUT ${A}/{id}/status`]: {
    who: "staff",
    roles: DESK,
    gets: 200,
    prepare: async (account) => ({ id: (await aVisit(account)).id, body: { status: "booked" } }),
  },

  [`GET ${P}/appointments`]: { ...shared, gets: 200 },
  [`GET ${P}/booking-block`]: { ...shared, gets: 200 },
  [`DELETE ${P}/booking-block`]: {
    who: "owner",
    roles: RECEPTION,
    gets: 204,
    notFor: ["self", "managed", "family", "nurse", "doctor", "guardian"],
  },
};

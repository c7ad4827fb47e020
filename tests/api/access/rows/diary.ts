import { newAccount, type TestAccount } from "@/tests/support/accounts";
import { newPractice } from "@/tests/support/clinic";
import { zoneAtNoon } from "@/tests/support/desk";
import { aFreeTime, aVisit, thePractice } from "../clinic";
import { DESK, type Row } from "../row";

const desk = { who: "staff", roles: DESK, gets: 200 } satisfies Row;

async function aPlan({ patientId }: TestAccount) {
  const { practice, start } = await aFreeTime();
  return { ...practice.ids, patientId, start };
}

async function aSeriesBody(account: TestAccount) {
  const { start, ...plan } = await aPlan(account);
  return { ...plan, starts: [start] };
}

export const ROWS: Record<string, Row> = {
  "GET /api/v1/diary": {
    ...desk,
    prepare: async () => ({ query: `from=${(await thePractice()).day(10)}&days=7` }),
  },
  "GET /api/v1/diary/events": desk,
  "GET /api/v1/diary/desk": desk,
  "GET /api/v1/diary/backlog": desk,
  "GET /api/v1/diary/visits/{id}": { ...desk, prepare: aVisit },
  "POST /api/v1/appointments/{id}/restore": { ...desk, prepare: aVisit },
  "PUT /api/v1/appointments/{id}/attendance": {
    ...desk,
    prepare: async (account) => ({ id: (await aVisit(account)).id, body: { attended: false } }),
  },

  "GET /api/v1/walk-ins/openings": {
    ...desk,
    prepare: async () => ({ query: `serviceId=${(await thePractice()).service.id}` }),
  },
  "POST /api/v1/walk-ins": {
    ...desk,
    gets: 201,
    async prepare() {
      const { ids } = await newPractice({ zone: zoneAtNoon() });
      return { body: { ...ids, patientId: (await newAccount()).patientId } };
    },
  },

  "POST /api/v1/series/preview": {
    ...desk,
    prepare: async (account) => ({ body: { ...(await aPlan(account)), everyDays: 7, count: 2 } }),
  },
  "POST /api/v1/series": {
    ...desk,
    gets: 201,
    prepare: async (account) => ({ body: await aSeriesBody(account) }),
  },
  "POST /api/v1/series/{id}/cancel": {
    ...desk,
    async prepare(account) {
      const body = await aSeriesBody(account);
      const { id } = (await (await thePractice()).doctor.api.post("/api/v1/series", body)).body;
      return { id, body: { from: body.starts[0] } };
    },
  },
};

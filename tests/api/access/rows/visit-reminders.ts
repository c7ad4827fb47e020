import { aVisit, thePractice } from "../clinic";
import { sending } from "../requests";
import { DESK, P, type Row } from "../row";

const CLINICIANS: Row["roles"] = ["doctor", "therapist", "nurse"];

export const ROWS: Record<string, Row> = {
  "POST /api/v1/appointments/{id}/confirm": {
    who: "owner",
    roles: DESK,
    gets: 200,
    prepare: aVisit,
  },
  [`GET ${P}/visit-reminders`]: { who: "owner", gets: 200 },
  [`PUT ${P}/visit-reminders/{id}`]: {
    who: "owner",
    gets: 204,
    prepare: async (account) => ({ id: (await aVisit(account)).id, body: { minutes: [60] } }),
  },
  [`DELETE ${P}/visit-reminders/{id}`]: { who: "owner", gets: 204, prepare: aVisit },

  "GET /api/v1/delays": { who: "staff", roles: DESK, gets: 200 },
  "PUT /api/v1/practitioners/{id}/delay": {
    who: "staff",
    roles: DESK,
    gets: 200,
    prepare: async () => ({ id: (await thePractice()).doctor.id, body: { minutes: 0 } }),
  },

  "GET /api/v1/me/duty-reminder": { who: "staff", roles: CLINICIANS, gets: 200 },
  "PUT /api/v1/me/duty-reminder": {
    who: "staff",
    roles: CLINICIANS,
    gets: 200,
    prepare: sending(() => ({ minutesBefore: 30 })),
  },
};

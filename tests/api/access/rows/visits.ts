import { randomUUID } from "node:crypto";
import { db } from "@/lib/platform/db/db";
import { type Prepare, sending } from "../requests";
import { P, type Row } from "../row";

const visit = () => ({ title: "Dentist", start: "2020-01-01T09:00:00Z" });
const professional = () => ({ name: "Dr Elsewhere" });

function existing(list: string, made: () => object): Prepare {
  return async ({ api, path }) => ({
    id: (await api.post(`${path}/${list}`, made())).body.id,
    body: { place: "High Street" },
  });
}

/** One person can hold only a few feeds. */
const roomForAFeed: Prepare = async ({ patientId }) => {
  await db().calendarFeed.deleteMany({ where: { patientId } });
  return { body: {} };
};

const aFeed: Prepare = async (account, push) => {
  await roomForAFeed(account, push);
  const { id, url } = (await account.api.post(`${account.path}/calendar-feeds`, {})).body;
  return { id, query: url.split("?")[1] };
};

const aSite: Prepare = async () => {
  const data = { id: randomUUID(), name: "Site", address: "", timeZone: "UTC" };
  return { id: (await db().site.create({ data })).id };
};

export const ROWS: Record<string, Row> = {
  [`GET ${P}/outside-visits`]: { who: "owner", gets: 200 },
  [`POST ${P}/outside-visits`]: { who: "owner", gets: 201, prepare: sending(visit) },
  [`PATCH ${P}/outside-visits/{id}`]: {
    who: "owner",
    gets: 200,
    prepare: existing("outside-visits", visit),
  },
  [`GET ${P}/professionals`]: { who: "owner", gets: 200 },
  [`POST ${P}/professionals`]: { who: "owner", gets: 201, prepare: sending(professional) },
  [`PATCH ${P}/professionals/{id}`]: {
    who: "owner",
    gets: 200,
    prepare: existing("professionals", professional),
  },
  [`GET ${P}/calendar-feeds`]: { who: "owner", gets: 200 },
  [`POST ${P}/calendar-feeds`]: { who: "owner", gets: 201, prepare: roomForAFeed },
  [`DELETE ${P}/calendar-feeds/{id}`]: {
    who: "owner",
    gets: 204,
    prepare: aFeed,
    notFor: ["family", "nurse", "doctor"],
  },
  "GET /api/v1/visits.ics": { who: "anybody", gets: 200, prepare: aFeed },
  "GET /api/v1/sites/{id}/map": { who: "signedIn", gets: 200, prepare: aSite, isEveryones: true },
};

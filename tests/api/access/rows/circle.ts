import { randomUUID } from "node:crypto";
import { newAccount } from "@/tests/support/accounts";
import { link, newCarer } from "@/tests/support/circle";
import { db } from "@/lib/platform/db/db";
import { type Prepare, sending } from "../requests";
import { P, type Row } from "../row";

const aDependantBody = () => ({ name: "Small Person", timeZone: "UTC" });

const aCode: Prepare = async () => {
  const { api, path } = await newAccount();
  return { body: { code: (await api.post(`${path}/link-codes`, {})).body.code } };
};

/** Someone who has answered, and waits. */
const anAnswer: Prepare = async ({ patientId }) => {
  const { linkId: id } = await newCarer({ patientId });
  await db().careLink.update({ where: { id }, data: { state: "pending", isPrimary: false } });
  return { id };
};

const aCarer: Prepare = async (account) => ({
  id: (await newCarer(account)).linkId,
  body: { role: "nurse" },
});

const aLinkOfMine: Prepare = async ({ id }) => ({
  id: await link((await newAccount()).patientId, id),
});

const aDependant: Prepare = async ({ api }) => ({
  id: (await api.post("/api/v1/dependants", { ...aDependantBody(), id: randomUUID() })).body.id,
});

const NOT_OWNERS: Row["notFor"] = ["managed", "family", "nurse", "doctor"];

export const ROWS: Record<string, Row> = {
  "GET /api/v1/records": { who: "signedIn", gets: 200 },
  "GET /api/v1/links": { who: "signedIn", gets: 200 },
  "POST /api/v1/links": { who: "signedIn", gets: 201, prepare: aCode },
  "DELETE /api/v1/links/{id}": { who: "signedIn", gets: 204, prepare: aLinkOfMine },
  "POST /api/v1/dependants": { who: "signedIn", gets: 201, prepare: sending(aDependantBody) },
  "DELETE /api/v1/dependants/{id}": { who: "signedIn", gets: 204, prepare: aDependant },

  [`POST ${P}/link-codes`]: { who: "owner", gets: 201, notFor: NOT_OWNERS },
  [`GET ${P}/links`]: { who: "owner", gets: 200 },
  [`POST ${P}/links/{id}/accept`]: {
    who: "owner",
    gets: 200,
    prepare: anAnswer,
    notFor: NOT_OWNERS,
  },
  [`PATCH ${P}/links/{id}`]: { who: "owner", gets: 200, prepare: aCarer, notFor: NOT_OWNERS },
  [`DELETE ${P}/links/{id}`]: {
    who: "owner",
    gets: 204,
    prepare: aCarer,
    notFor: ["family", "nurse", "doctor"],
  },
  [`GET ${P}/accesses`]: { who: "owner", gets: 200, notFor: ["family", "nurse", "doctor"] },
  [`POST ${P}/views`]: {
    who: "owner",
    gets: 204,
    prepare: sending(() => ({ part: "today" })),
    notFor: ["self", "managed"],
  },
};

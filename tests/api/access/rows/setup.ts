import { randomUUID } from "node:crypto";
import { addLeave } from "@/lib/clinic/server/leave";
import { addRoom } from "@/lib/clinic/server/rooms";
import { addSite } from "@/lib/clinic/server/sites";
import { addSpecialty } from "@/lib/clinic/server/specialties";
import { newAccount } from "@/tests/support/accounts";
import { aVisit, thePractice } from "../clinic";
import { type Prepare, sending } from "../requests";
import { DESK, type Row } from "../row";

const V = "/api/v1";
const LEAVE = { start: "2020-01-01T00:00:00Z", end: "2020-01-02T00:00:00Z" };

const named = () => ({ name: randomUUID() });
const admin = (gets: number, prepare?: Prepare): Row => ({ who: "admin", gets, prepare });
const desk = (gets: number, prepare?: Prepare): Row => ({
  who: "staff",
  roles: DESK,
  gets,
  prepare,
});
const theAdmin = async () => (await thePractice()).admin;
const theDoctor = async () => (await thePractice()).doctor.id;
const aNurse = async () => (await newAccount({ roles: ["nurse"] })).id;

async function aSite() {
  return (await addSite(await theAdmin(), { ...named(), timeZone: "UTC" })).value.id;
}

let site: Promise<string>;
const theSite = () => (site ??= aSite());

export const ROWS: Record<string, Row> = {
  [`POST ${V}/sites`]: admin(
    201,
    sending(() => ({ ...named(), timeZone: "UTC" })),
  ),
  [`PATCH ${V}/sites/{id}`]: admin(200, async () => ({ id: await theSite(), body: named() })),
  [`POST ${V}/rooms`]: admin(201, async () => ({ body: { ...named(), siteId: await theSite() } })),
  [`PATCH ${V}/rooms/{id}`]: admin(200, async () => {
    const { value } = await addRoom(await theAdmin(), { ...named(), siteId: await theSite() });
    return { id: value.id, body: named() };
  }),
  [`POST ${V}/specialties`]: admin(201, sending(named)),
  [`PATCH ${V}/specialties/{id}`]: admin(200, async () => {
    return { id: (await addSpecialty(await theAdmin(), named())).value.id, body: named() };
  }),
  [`PATCH ${V}/services/{id}`]: admin(200, async () => {
    return { id: (await thePractice()).service.id, body: { price: "10" } };
  }),
  [`PATCH ${V}/clinic/rules`]: admin(
    200,
    sending(() => ({ currency: "EUR" })),
  ),

  // Someone else's. That clinicians keep their own is in tests/services/setup.test.ts.
  [`PATCH ${V}/practitioners/{id}`]: admin(200, async () => {
    return { id: await theDoctor(), body: { title: "Doctor" } };
  }),
  [`POST ${V}/practitioners/{id}/leave`]: admin(201, async () => {
    return { id: await theDoctor(), body: LEAVE };
  }),
  [`DELETE ${V}/leave/{id}`]: admin(204, async () => {
    return { id: (await addLeave(await theAdmin(), await theDoctor(), LEAVE)).value.id };
  }),

  [`GET ${V}/staff`]: admin(200),
  [`POST ${V}/staff`]: admin(
    201,
    sending(() => ({ ...named(), email: `${randomUUID()}@example.test`, jobs: ["nurse"] })),
  ),
  [`PATCH ${V}/staff/{id}`]: admin(200, async () => ({ id: await aNurse(), body: { jobs: [] } })),
  [`POST ${V}/staff/{id}/invitations`]: admin(201, async () => ({ id: await aNurse(), body: {} })),

  [`GET ${V}/hit-visits`]: desk(200),
  [`GET ${V}/appointments/{id}/alternatives`]: desk(200, aVisit),
  [`PUT ${V}/appointments/{id}/kept`]: desk(204, aVisit),
  [`DELETE ${V}/appointments/{id}/kept`]: desk(204, aVisit),
};

import { findArrival } from "@/lib/kiosk/server/find";
import { DEVICE_KINDS } from "@/lib/platform/access/policy";
import { db } from "@/lib/platform/db/db";
import { registrationSchema } from "@/lib/registry/schema";
import { registerPatient } from "@/lib/registry/server/register";
import { newPairing } from "@/tests/support/kiosk";
import { thePractice } from "../clinic";
import { theWaitingRoom } from "../devices";
import { type Prepare, sending } from "../requests";
import { DESK, P, RECEPTION, type Row } from "../row";

const V1 = "/api/v1";
const birthDate = "1950-01-02";
const person = () => ({ name: "A Test", birthDate, timeZone: "UTC", isSomeoneNew: true });

async function aRegistered() {
  const { admin } = await thePractice();
  const { id } = (await registerPatient(admin, registrationSchema.parse(person()))).value;
  return { id };
}

/** Staff reach the details of the clinic's own patients only. */
const asClinicsPatient: Prepare = async ({ patientId }) => {
  const data = [{ patientId, registeredAt: new Date() }];
  await db().patientContact.createMany({ data, skipDuplicates: true });
  return {};
};

async function aDevice() {
  return newPairing("kiosk", (await theWaitingRoom()).siteId);
}

// A claim that succeeds replaces the caller's record, which other rows need. kiosk.test.ts has those.
const aWrongClaim: Row = {
  who: "signedIn",
  gets: 404,
  prepare: sending(() => ({ code: "AAAA-AAAA-AAAA-AAAA", birthDate })),
};

export const ROWS: Record<string, Row> = {
  [`POST ${V1}/register`]: { who: "staff", roles: DESK, gets: 201, prepare: sending(person) },
  [`POST ${V1}/register/search`]: {
    who: "staff",
    roles: DESK,
    gets: 200,
    prepare: sending(() => ({ text: "test" })),
  },
  [`GET ${V1}/register/doubted`]: { who: "staff", roles: DESK, gets: 200 },
  [`PUT ${V1}/register/{id}/invitation`]: {
    who: "staff",
    roles: RECEPTION,
    gets: 200,
    prepare: async () => ({ ...(await aRegistered()), body: {} }),
  },
  [`DELETE ${V1}/register/{id}/invitation`]: {
    who: "staff",
    roles: RECEPTION,
    gets: 204,
    prepare: aRegistered,
  },
  [`POST ${V1}/record-claims`]: aWrongClaim,
  [`POST ${V1}/record-claims/check`]: aWrongClaim,
  [`GET ${P}/details`]: { who: "owner", roles: DESK, gets: 200, prepare: asClinicsPatient },
  [`PUT ${P}/details`]: {
    who: "owner",
    roles: DESK,
    gets: 200,
    notFor: ["managed", "family", "nurse"],
    async prepare(account, push) {
      await asClinicsPatient(account, push);
      return { body: { name: "Test Person", phone: "07700 900123" } };
    },
  },

  [`GET ${V1}/devices`]: { who: "admin", gets: 200 },
  [`POST ${V1}/devices`]: {
    who: "admin",
    gets: 201,
    async prepare() {
      return { body: { name: "A", kind: "board", siteId: (await theWaitingRoom()).siteId } };
    },
  },
  [`DELETE ${V1}/devices/{id}`]: { who: "admin", gets: 204, prepare: aDevice },
  [`POST ${V1}/devices/{id}/code`]: { who: "admin", gets: 200, prepare: aDevice },
  [`POST ${V1}/device/pair`]: {
    who: "anybody",
    gets: 200,
    prepare: async () => ({ body: { code: (await aDevice()).code } }),
  },

  [`GET ${V1}/device`]: { who: "device", kinds: DEVICE_KINDS, gets: 200 },
  [`GET ${V1}/board`]: { who: "device", kinds: ["board"], gets: 200 },
  [`GET ${V1}/board/events`]: { who: "device", kinds: ["board"], gets: 200 },
  [`POST ${V1}/kiosk/find`]: {
    who: "device",
    kinds: ["kiosk"],
    gets: 200,
    prepare: async () => ({ body: { code: (await theWaitingRoom()).visit.checkInCode } }),
  },
  [`POST ${V1}/kiosk/check-in`]: {
    who: "device",
    kinds: ["kiosk"],
    gets: 200,
    async prepare() {
      const { devices, visit } = await theWaitingRoom();
      const kiosk = devices.find(({ kind }) => kind === "kiosk")!;
      const { pass } = await findArrival(kiosk, { code: visit.checkInCode });
      return { body: { pass, areDetailsRight: true } };
    },
  },
};

import { randomUUID } from "node:crypto";
import { LINK_ROLES } from "@/lib/platform/access/policy";
import { seal } from "@/lib/platform/crypto/seal";
import { db } from "@/lib/platform/db/db";
import { newCarer } from "@/tests/support/circle";
import { type Prepare, sending } from "../requests";
import { P, type Row } from "../row";

const PIN = { pin: "4071" };

async function primaryOf(patientId: string) {
  const where = { patientId, state: "active", isPrimary: true } as const;
  if (!(await db().careLink.count({ where }))) await newCarer({ patientId });
  return db().careLink.findFirstOrThrow({ where });
}

const aPrimary: Prepare = ({ patientId }) => primaryOf(patientId).then(() => ({}));

function managed(body?: object): Prepare {
  return async ({ patientId }) => {
    const update = { linkId: (await primaryOf(patientId)).id, since: new Date() };
    const create = { ...update, patientId, sequence: 0 };
    await db().management.upsert({ where: { patientId }, create, update });
    return { body };
  };
}

const cleanUp: Row["cleanUp"] = (patientId) => db().management.deleteMany({ where: { patientId } });

const aRequest: Prepare = async ({ id: madeById, patientId }) => {
  const made = { madeById, madeAt: new Date(), sealedMessage: seal("Please ring"), sequence: 0 };
  const data = { ...made, id: randomUUID(), patientId, kind: "other" } as const;
  return { id: (await db().careRequest.create({ data })).id };
};

const aNote: Prepare = async ({ patientId }) => {
  const written = { authorId: (await primaryOf(patientId)).accountId, writtenAt: new Date() };
  const data = { ...written, id: randomUUID(), patientId, sealedText: seal("Tired"), sequence: 0 };
  return { id: (await db().carerNote.create({ data })).id, body: { text: "Better" } };
};

/** In these circles the guardian is the primary carer, and the author of the note. */
const ALL_BUT_GUARDIAN: Row["notFor"] = ["self", "managed", "family", "nurse", "doctor"];
const byPrimary: Row = { who: "owner", gets: 204, notFor: ALL_BUT_GUARDIAN, cleanUp };

export const ROWS: Record<string, Row> = {
  [`GET ${P}/history`]: { who: "owner", gets: 200 },

  [`PUT ${P}/management`]: {
    who: "owner",
    gets: 204,
    prepare: aPrimary,
    notFor: ["managed", "family", "nurse", "doctor"],
    cleanUp,
  },
  [`DELETE ${P}/management`]: { ...byPrimary, prepare: managed() },
  [`PUT ${P}/management/pin`]: { ...byPrimary, prepare: managed(PIN) },
  [`DELETE ${P}/management/pin`]: { ...byPrimary, prepare: managed() },
  [`PUT ${P}/management/unlock`]: {
    who: "owner",
    gets: 200,
    tokenGets: 409,
    prepare: sending(() => PIN),
    notFor: ["self", ...LINK_ROLES],
  },
  [`DELETE ${P}/management/unlock`]: {
    who: "owner",
    gets: 204,
    prepare: () => ({ query: `id=${randomUUID()}` }),
    notFor: [...LINK_ROLES],
  },

  [`GET ${P}/requests`]: { who: "owner", gets: 200 },
  [`POST ${P}/requests`]: {
    who: "owner",
    gets: 201,
    prepare: sending(() => ({ wish: { kind: "other" }, message: "Please ring" })),
    notFor: ["self", "nurse", "doctor", "guardian"],
  },
  [`PATCH ${P}/requests/{id}`]: {
    who: "owner",
    gets: 200,
    prepare: async (...given) => ({ ...(await aRequest(...given)), body: { state: "approved" } }),
    notFor: ["managed", "family", "nurse", "doctor"],
  },
  [`DELETE ${P}/requests/{id}`]: {
    who: "owner",
    gets: 204,
    prepare: aRequest,
    notFor: [...LINK_ROLES],
  },

  [`GET ${P}/notes`]: { who: "owner", gets: 200, notFor: ["self", "managed"] },
  [`POST ${P}/notes`]: {
    who: "owner",
    gets: 201,
    prepare: sending(() => ({ text: "Tired" })),
    notFor: ["self", "managed"],
  },
  [`PATCH ${P}/notes/{id}`]: { who: "owner", gets: 204, prepare: aNote, notFor: ALL_BUT_GUARDIAN },
};

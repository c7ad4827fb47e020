import { v7 as newId } from "uuid";
import { beginChange } from "@/lib/platform/db/changes";
import { transaction } from "@/lib/platform/db/db";
import { type Prepare, sending } from "../requests";
import { P, type Row } from "../row";

const anAlert: Prepare = ({ patientId }) =>
  transaction(async (tx) => {
    const sequence = await beginChange(tx, patientId);
    const about = { kind: "sideEffect", reportId: newId(), state: "open" } as const;
    const data = { ...about, id: newId(), patientId, raisedAt: new Date(), sequence };
    return { id: (await tx.alert.create({ data })).id };
  });

const forCarers: Row = { who: "owner", gets: 200, notFor: ["self", "managed"] };
const quietHours = { isOn: true, from: "22:00", until: "07:00", sendAfter: true, timeZone: "UTC" };

export const ROWS: Record<string, Row> = {
  [`GET ${P}/alerts`]: { who: "owner", gets: 200 },
  [`POST ${P}/alerts/{id}/claim`]: { ...forCarers, prepare: anAlert },
  [`DELETE ${P}/alerts/{id}/claim`]: { ...forCarers, prepare: anAlert },
  [`POST ${P}/alerts/{id}/close`]: { ...forCarers, prepare: anAlert },
  [`GET ${P}/alert-ways`]: { who: "owner", gets: 200 },
  [`GET ${P}/notice-choices`]: forCarers,
  [`PATCH ${P}/notice-choices`]: { ...forCarers, prepare: sending(() => ({ taken: true })) },
  [`GET ${P}/emergency-contact`]: { who: "owner", gets: 200 },
  [`PUT ${P}/emergency-contact`]: {
    who: "owner",
    gets: 200,
    prepare: sending(() => ({ name: "Test Contact", phone: "+1 202 555 0142" })),
    notFor: ["managed"],
  },
  [`DELETE ${P}/emergency-contact`]: { who: "owner", gets: 204, notFor: ["managed"] },
  "GET /api/v1/inbox": { who: "signedIn", gets: 200 },
  "GET /api/v1/inbox/unread": { who: "signedIn", gets: 200 },
  "POST /api/v1/inbox/read": {
    who: "signedIn",
    gets: 200,
    prepare: sending(() => ({ ids: [newId()] })),
  },
  "GET /api/v1/me/quiet-hours": { who: "signedIn", gets: 200 },
  "PUT /api/v1/me/quiet-hours": { who: "signedIn", gets: 200, prepare: sending(() => quietHours) },
};

import { randomUUID } from "node:crypto";
import { seal } from "@/lib/platform/crypto/seal";
import { db } from "@/lib/platform/db/db";
import type { Prepare } from "../requests";
import type { Row } from "../row";

const W = "/api/v1/webhooks";

/** The test's own push service stands in as the address. It is removed again after each request. */
const anAddress: Prepare = (_, push) => ({
  body: { url: `https://${push.env.PUSH_ALLOWED_HOSTS}/` },
});

const aWebhook: Prepare = async (account, push) => {
  const { body } = await anAddress(account, push);
  const data = { id: randomUUID(), ...body, sealedSecret: seal("whsec_") };
  return { id: (await db().webhook.create({ data })).id };
};

const admin = {
  who: "admin",
  prepare: aWebhook,
  cleanUp: () => db().webhook.deleteMany(),
} as const;

export const ROWS: Record<string, Row> = {
  [`GET ${W}`]: { who: "admin", gets: 200 },
  // A private address, which this installation does not list.
  [`POST ${W}`]: { who: "admin", gets: 422, prepare: anAddress },
  [`DELETE ${W}/{id}`]: { ...admin, gets: 204 },
  [`GET ${W}/{id}/deliveries`]: { ...admin, gets: 200 },
  [`POST ${W}/{id}/test`]: { ...admin, gets: 201 },
  [`POST ${W}/{id}/retry`]: { ...admin, gets: 204 },
};

import { randomUUID } from "node:crypto";
import { vi } from "vitest";
import { cancelVisit } from "@/lib/booking/server/change";
import { getEntry } from "@/lib/booking/waitlist/server/entries";
import { passOnHolds } from "@/lib/booking/waitlist/server/pass-on";
import { newAccount, type TestAccount } from "@/tests/support/accounts";
import { newPractice } from "@/tests/support/clinic";
import { bookAndWait } from "@/tests/support/waitlist";
import { DESK, type Row } from "../row";

const W = "/api/v1/appointments/{id}/waiting";
const shared: Pick<Row, "who" | "roles"> = { who: "owner", roles: DESK };

let other: Promise<TestAccount>;
let daysUsed = 0;

/** With a doctor of its own, so that it is offered no other row's freed time. */
async function wait(account: TestAccount) {
  const practice = await newPractice();
  const day = practice.day(100 + daysUsed++);
  return { practice, day, visit: await bookAndWait(practice, account, `${day} 16:00`) };
}

async function anEntry(account: TestAccount) {
  return { id: (await wait(account)).visit.id };
}

async function anOffer(account: TestAccount) {
  const { practice, day, visit } = await wait(account);
  const giver = await (other ??= newAccount());
  await cancelVisit(giver.actor, (await practice.book(giver, `${day} 09:00`)).id, {});
  return vi.waitFor(async () => {
    await passOnHolds(Date.now());
    return { id: (await getEntry(account.actor, visit.id)).offer!.id };
  }, 10_000);
}

export const ROWS: Record<string, Row> = {
  [`GET ${W}`]: { ...shared, gets: 200, prepare: anEntry },
  [`PUT ${W}`]: {
    ...shared,
    gets: 200,
    prepare: async (account) => ({ ...(await anEntry(account)), body: { parts: ["morning"] } }),
  },
  [`DELETE ${W}`]: { ...shared, gets: 204, prepare: anEntry },
  "POST /api/v1/offers/{id}/accept": { ...shared, gets: 200, prepare: anOffer },
  "POST /api/v1/offers/{id}/decline": { ...shared, gets: 204, prepare: anOffer },
  "GET /api/v1/numbers": {
    who: "admin",
    gets: 200,
    prepare: async () => ({ query: "from=2027-01-01&to=2027-01-02" }),
  },
  "GET /api/v1/waiting-list": { who: "staff", roles: DESK, gets: 200 },
  "DELETE /api/v1/waiting-list/holds/{id}": {
    who: "staff",
    roles: DESK,
    gets: 204,
    prepare: async () => ({ id: randomUUID() }),
  },
};

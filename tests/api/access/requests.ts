import { hash } from "@node-rs/argon2";
import { issuePasswordLink } from "@/lib/accounts/server/links";
import { replaceRecoveryCodes } from "@/lib/accounts/server/recovery-codes";
import { db } from "@/lib/platform/db/db";
import { newAccount, type TestAccount } from "@/tests/support/accounts";
import { applicant, PASSWORD, tokenOf } from "@/tests/support/people";
import type { PushService } from "@/tests/support/push-service";
import { fetchCsrf, newSession } from "@/tests/support/sessions";

export interface Parts {
  id?: string;
  query?: string;
  body?: object;
  cookie?: string;
}

export type Prepare = (account: TestAccount, push: PushService) => Parts | Promise<Parts>;

export const RANGE = "from=2020-01-01&to=2020-01-02";

export function sending(body: () => object): Prepare {
  return () => ({ body: body() });
}

export function aMedicineBody() {
  const rules = [{ kind: "daily", times: [{ at: "08:00", quantity: 1 }] }];
  const schedule = { start: "2020-01-01", end: "2020-01-02", phases: [{ rules }] };
  return { name: "Testamol", unit: "tablet", schedule };
}

export async function addMedicine({ api, path }: TestAccount): Promise<string> {
  return (await api.post(`${path}/medications`, aMedicineBody())).body.id;
}

export function aMedicine(body?: object): Prepare {
  return async (account) => ({ id: await addMedicine(account), body });
}

export async function aDoseEvent(account: TestAccount) {
  const id = await addMedicine(account);
  const { items } = (await account.api.get(`${account.path}/doses?${RANGE}`)).body;
  const dose = items.find((item: { medicationId: string }) => item.medicationId === id);
  return { body: { doseId: dose.id as string, action: "taken", at: dose.dueAt as string } };
}

export const aSession: Prepare = async (account) => ({ id: (await newSession(account)).id });

export const aToken: Prepare = async ({ api }) => ({
  id: (await api.post("/api/v1/tokens", { name: "spare" })).body.id,
});

export const aSubscriptionBody: Prepare = (_, push) => ({ body: push.subscribe().subscription });

export const aSubscription: Prepare = async ({ api }, push) => ({
  id: (await api.post("/api/v1/push-subscriptions", push.subscribe().subscription)).body.id,
});

export const aDelivery: Prepare = async (account, push) => {
  const { id } = await aSubscription(account, push);
  return { id: (await account.api.post(`/api/v1/push-subscriptions/${id}/test`)).body.id };
};

const passwordHash = hash(PASSWORD);

export const aPasswordProof: Prepare = async ({ id }) => {
  await db().account.update({ where: { id }, data: { passwordHash: await passwordHash } });
  return { body: { currentPassword: PASSWORD, password: PASSWORD } };
};

export const aSignIn: Prepare = async (account, push) => {
  await aPasswordProof(account, push);
  const { csrfToken, cookie } = await fetchCsrf();
  return { cookie, body: { csrfToken, email: account.email, password: PASSWORD, person: "admin" } };
};

// A reset revokes tokens, so these two use an account that takes no other part.

export const aLinkUse: Prepare = async () => {
  const token = tokenOf(await issuePasswordLink((await newAccount({ roles: ["nurse"] })).email));
  return { body: applicant({ token, withRecord: false }) };
};

export const aCodeUse: Prepare = async () => {
  const { id, email } = await newAccount({ roles: ["nurse"] });
  const [code] = await replaceRecoveryCodes(db(), id);
  return { body: { email, code, password: PASSWORD } };
};

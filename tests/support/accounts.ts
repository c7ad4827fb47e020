import { randomUUID } from "node:crypto";
import { hash } from "@node-rs/argon2";
import { createPatient } from "@/lib/patients/service";
import type { Actor, Role } from "@/lib/platform/access/actor";
import { hashToken, newToken } from "@/lib/platform/crypto/tokens";
import { db, transaction } from "@/lib/platform/db/db";
import { client } from "./client";

export interface AccountOptions {
  roles?: Role[];
  zone?: string;
  password?: string;
  name?: string;
  locale?: string;
}

/** A new account with a token. One with the role `patient` has a record, whose route is `path`. */
export async function newAccount(options: AccountOptions = {}) {
  const { roles = ["patient"], zone = "Europe/Berlin", name = "Test Person", locale } = options;
  const email = `${randomUUID()}@example.test`;
  const token = newToken();
  const { id } = await db().account.create({
    data: {
      email,
      name,
      roles,
      locale,
      termsAcceptedAt: new Date(),
      passwordHash: options.password && (await hash(options.password)),
      apiTokens: { create: { name: "test", tokenHash: hashToken(token) } },
    },
    select: { id: true },
  });
  const record = { accountId: id, name, timeZone: zone };
  const patientId = (
    roles.includes("patient") ? await transaction((tx) => createPatient(tx, record)) : null
  ) as string;
  const actor: Actor = { accountId: id, roles, patientId, via: "token", sessionId: null };
  const path = `/api/v1/patients/${patientId}`;
  return { id, email, patientId, token, actor, path, api: client(token) };
}

export type TestAccount = Awaited<ReturnType<typeof newAccount>>;

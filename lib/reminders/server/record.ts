import { hashToken } from "@/lib/platform/crypto/tokens";
import { db, transaction } from "@/lib/platform/db/db";
import { log } from "@/lib/platform/log/log";
import { toIso } from "@/lib/platform/time/zone";
import type { DeliveryState } from "../vocabulary";
import type { Outcome } from "./attempt";

const FOR_THE_ADMIN: Partial<Record<DeliveryState, string>> = {
  refused: 'a push service refused the VAPID keys: run "careloop doctor"',
  rejected: "a push service rejected a push for good",
  blocked: "a push was held back: its host is no longer in PUSH_ALLOWED_HOSTS",
};

function tellAdmin(host: string, outcomes: Outcome[]): void {
  for (const [state, text] of Object.entries(FOR_THE_ADMIN)) {
    const failed = outcomes.filter((outcome) => outcome.state === state);
    if (failed[0]) log.error({ host, status: failed[0].status, count: failed.length }, text);
  }
}

async function buryEndpoints(outcomes: Outcome[], now: number): Promise<void> {
  const gone = outcomes.filter(({ state }) => state === "gone");
  const endpoints = gone.flatMap(({ claim }) => claim.target?.endpoint ?? []);
  if (endpoints.length === 0) return;
  const data = endpoints.map((endpoint) => ({ hash: hashToken(endpoint), diedAt: new Date(now) }));
  await transaction(async (tx) => {
    await tx.deadEndpoint.createMany({ data, skipDuplicates: true });
    await tx.pushSubscription.deleteMany({ where: { endpoint: { in: endpoints } } });
  });
}

/** Stores how one host's attempts went. A late failure never overrules a later claim. */
export async function recordOutcomes(
  host: string,
  outcomes: Outcome[],
  now: number,
): Promise<void> {
  const rows = outcomes.map(({ claim: { id, attempts }, state, status, at }) => {
    return { id, attempts, state, status, at: at === undefined ? null : toIso(at) };
  });
  await db().$executeRaw`
    UPDATE "PushDelivery" d SET
      state = o.state,
      status = coalesce(o.status, d.status),
      "sendAt" = CASE o.state WHEN 'waiting' THEN o.at END,
      "acceptedAt" = CASE o.state WHEN 'accepted' THEN o.at END
    FROM json_to_recordset(${JSON.stringify(rows)}::json)
      AS o (id uuid, attempts int, state "DeliveryState", status int, at timestamptz)
    WHERE d.id = o.id AND d.id = ANY(${rows.map(({ id }) => id)}::uuid[])
      AND (o.state = 'accepted' OR (d.state = 'waiting' AND d.attempts = o.attempts))`;
  await buryEndpoints(outcomes, now);
  tellAdmin(host, outcomes);
}

import { createHmac, randomInt } from "node:crypto";
import type { Actor } from "@/lib/platform/access/actor";
import { authorize } from "@/lib/platform/access/authorize";
import { config } from "@/lib/platform/config/config";
import { transaction, type Tx } from "@/lib/platform/db/db";
import { Problem } from "@/lib/platform/http/problem";
import { countAttempt } from "@/lib/platform/limits/attempts";
import { HOUR } from "@/lib/platform/time/zone";
import type { LinkCode, NewLinkCode } from "../schema";
import { CODE_DIGITS, CODE_HOURS, MAX_OPEN_CODES } from "../vocabulary";
import { requireDependant } from "./guardians";

const DRAWS = 20;

export function hashCode(code: string): string {
  return createHmac("sha256", config.authSecret).update(`link ${code}`).digest("base64url");
}

async function makeRoom(tx: Tx, patientId: string): Promise<void> {
  const surplus = await tx.linkCode.findMany({
    where: { patientId },
    orderBy: { expiresAt: "desc" },
    skip: MAX_OPEN_CODES - 1,
  });
  const codeHash = { in: surplus.map((row) => row.codeHash) };
  await tx.linkCode.deleteMany({
    where: { OR: [{ codeHash }, { expiresAt: { lte: new Date() } }] },
  });
}

/** Makes an invitation. Whoever answers it sees nothing until they are accepted. */
export async function createLinkCode(
  actor: Actor,
  patientId: string,
  invitation: NewLinkCode,
): Promise<LinkCode> {
  await authorize(actor, "circle:manage", patientId);
  await countAttempt([{ name: "link-code", subject: actor.accountId, attempts: 30, minutes: 60 }]);
  return transaction(async (tx) => {
    if (invitation.takesOver) await requireDependant(tx, patientId);
    await makeRoom(tx, patientId);
    const expiresAt = new Date(Date.now() + CODE_HOURS * HOUR);
    for (let draw = 0; draw < DRAWS; draw++) {
      const code = String(randomInt(10 ** CODE_DIGITS)).padStart(CODE_DIGITS, "0");
      const data = [{ ...invitation, patientId, expiresAt, codeHash: hashCode(code) }];
      const { count } = await tx.linkCode.createMany({ data, skipDuplicates: true });
      if (count === 1) return { ...invitation, code, expiresAt: expiresAt.toISOString() };
    }
    throw new Problem(503, "noCodeFree", "Too many invitations are open. Try again later.");
  });
}

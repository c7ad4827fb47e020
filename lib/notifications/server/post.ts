import { v7 as newId } from "uuid";
import { toDateColumn } from "@/lib/platform/db/dates";
import type { Tx } from "@/lib/platform/db/db";
import { canSendMail } from "@/lib/platform/mail/mail";
import { expiryOf } from "../kinds";
import type { Notice } from "./notify";

/** Queues mails to patients with no account, each in the place of an unsent one of its topic. */
export async function postLetters(tx: Tx, notices: Notice[], now: number): Promise<void> {
  if (notices.length === 0 || !canSendMail()) return;
  const mailAt = new Date(now);
  const data = notices.flatMap((notice) => {
    const { patientId, kind, topic, date, wallTime, formerly, count, letter } = notice;
    if (!patientId) return [];
    const facts = { date: toDateColumn(date ?? null), wallTime, formerly, count, ...letter };
    const expiresAt = new Date(expiryOf({ ...notice, createdAt: mailAt }));
    return { id: newId(), patientId, kind, topic, ...facts, mailAt, expiresAt };
  });
  await tx.letter.deleteMany({ where: { topic: { in: data.flatMap((row) => row.topic ?? []) } } });
  await tx.letter.createMany({ data });
}

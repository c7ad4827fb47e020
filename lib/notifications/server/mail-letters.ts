import { db, type Prisma } from "@/lib/platform/db/db";
import { log } from "@/lib/platform/log/log";
import { canSendMail, sendMail } from "@/lib/platform/mail/mail";
import { toIso } from "@/lib/platform/time/zone";
import { letterText, noticeText } from "../words";
import { AT_ONCE, MAIL_ATTEMPTS, MAIL_RETRY, RUN_FOR } from "./mail";

type Claimed = Prisma.LetterGetPayload<object> & { email: string | null };

const NOBODY = { patient: null, person: null, medicine: null, approved: null };

/** A record with no account has no language, so the letter is in the one that reception uses. */
async function clinicLocale(): Promise<string> {
  const [first] = await db().$queryRaw<{ locale: string }[]>`
    SELECT locale FROM "Account" WHERE roles && '{receptionist,admin}'
    ORDER BY 'receptionist' = ANY(roles) DESC, "createdAt" LIMIT 1`;
  return first?.locale ?? "en";
}

function claim(now: number): Promise<Claimed[]> {
  return db().$queryRaw<Claimed[]>`
    UPDATE "Letter" letter
    SET "mailAt" = ${toIso(now + MAIL_RETRY)}::timestamptz, attempts = attempts + 1
    WHERE id = ANY(ARRAY(
      SELECT id FROM "Letter" WHERE "mailAt" <= ${toIso(now)}::timestamptz
      ORDER BY "mailAt" LIMIT ${AT_ONCE} FOR NO KEY UPDATE SKIP LOCKED))
    RETURNING *, (SELECT email FROM "PatientContact" WHERE "patientId" = letter."patientId")`;
}

async function mail(letter: Claimed, locale: string, now: number): Promise<void> {
  const { id, email: to, phone, attempts, expiresAt } = letter;
  try {
    if (to && attempts <= MAIL_ATTEMPTS && now < expiresAt.getTime()) {
      const words = noticeText({ ...letter, ...NOBODY, about: "own" }, locale);
      const text = letterText(words, { phone, isMove: letter.kind === "visitMoved" });
      await sendMail({ to, subject: words.title, text });
    }
    await db().letter.deleteMany({ where: { id } });
  } catch (error) {
    log.error({ error, letterId: id }, "a notice could not be mailed");
  }
}

/** Mails what waits for registered patients with no account, to the address that they have now. */
export async function mailLetters(now: number): Promise<void> {
  const stopAt = performance.now() + RUN_FOR;
  while (canSendMail() && performance.now() < stopAt) {
    const letters = await claim(now);
    if (letters.length === 0) return;
    const locale = await clinicLocale();
    await Promise.all(letters.map((letter) => mail(letter, locale, now)));
  }
}

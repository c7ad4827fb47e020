import { amountWords, medicineTitle } from "@/lib/dosing/words";
import type { NotifiedDose, PushMessage } from "./message";
import { doseTag } from "./tag";
import { MAX_PUSH_BYTES } from "./vocabulary";
import type { Words } from "./words";

const LONGEST_NAME = 80;
/** No more than this many doses fit into a push, even with no names. */
const MOST_DOSES = 40;
const TEXTS_REMEMBERED = 1000;

export interface RingingDose {
  id: string;
  closesAt: number;
  snoozesLeft: number;
  /** Only where the person has turned names on. */
  medicine?: { name: string; strength: string | null; unit: string; quantity: number };
}

export interface Ring {
  deliveryId: string;
  accountId: string;
  patientId: string;
  dueAt: number;
  wallTime: string;
  ringAt: number;
  vibrate: boolean;
  /** Whose doses these are, where they are not the reader's. */
  dependant?: string | null;
}

/** Never cuts inside a number, which would turn 250 mg into 25. */
function shorten(name: string): string {
  const characters = [...name];
  if (characters.length <= LONGEST_NAME) return name;
  const start = characters.slice(0, LONGEST_NAME).join("");
  return `${start.replace(/[\d.,/\s]+$/, "")}…`;
}

function notified({ medicine, ...dose }: RingingDose, dueAt: number, words: Words): NotifiedDose {
  if (!medicine) return { ...dose, dueAt };
  const name = shorten(medicineTitle(medicine).replace(/\s+/g, " "));
  const amount = amountWords(words.amount, words.lang, medicine.quantity, medicine.unit);
  return { ...dose, dueAt, line: words.t("dose.line", { name, amount }) };
}

interface Text {
  title: string;
  body: string;
}

// With no names, everyone who is due at 08:00 reads the same, and formatting it is not cheap.
const plainTexts = new Map<string, Text>();

function plainText(time: string, count: number, { t, lang }: Words): Text {
  const key = `${lang} ${time} ${count}`;
  const known = plainTexts.get(key);
  if (known) return known;
  if (plainTexts.size >= TEXTS_REMEMBERED) plainTexts.clear();
  const text = { title: t("dose.title", { count }), body: t("dose.body", { time, count }) };
  plainTexts.set(key, text);
  return text;
}

function textOf(time: string, doses: NotifiedDose[], more: number, words: Words): Text {
  const count = doses.length + more;
  const lines = doses.flatMap((dose) => dose.line ?? []);
  if (lines.length === 0) return plainText(time, count, words);
  if (more > 0) lines.push(words.t("dose.more", { count: more }));
  return { title: words.t("dose.namedTitle", { time, count }), body: lines.join("\n") };
}

/** The one notification for doses that are due together, with as many of them as fit. */
export function doseMessage(
  { dueAt, wallTime: time, dependant, ...ring }: Ring,
  ringing: readonly RingingDose[],
  words: Words,
  appUrl: string,
): PushMessage {
  const count = ringing.length;
  const fixed = {
    lang: words.lang,
    navigate: `${appUrl}/alarm${dependant ? `?for=${ring.patientId}` : ""}`,
    tag: doseTag(ring.patientId, dueAt),
  };
  const doses = ringing.slice(0, MOST_DOSES).map((dose) => notified(dose, dueAt, words));

  for (; ; doses.pop()) {
    const more = count - doses.length;
    const { title: own, body } = textOf(time, doses, more, words);
    const title = dependant ? words.t("dose.forTitle", { name: shorten(dependant), count }) : own;
    const data = { kind: "dose" as const, ...ring, doses, more };
    const message: PushMessage = { web_push: 8030, notification: { title, body, ...fixed, data } };
    if (doses.length === 0 || Buffer.byteLength(JSON.stringify(message)) <= MAX_PUSH_BYTES) {
      return message;
    }
  }
}

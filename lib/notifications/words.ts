import { createTranslator } from "next-intl";
import type { Alert } from "@/lib/escalation/schema";
import { type Locale, matchLocale } from "@/lib/platform/i18n/locales";
import type { Messages } from "@/lib/platform/i18n/messages";
import english from "@/messages/en";
import portuguese from "@/messages/pt-BR";
import type { NoticeKind } from "./vocabulary";

type Translator = ReturnType<typeof createTranslator<Messages, "inbox">>;

const LONGEST_NAME = 80;
const DAY_STYLE = { weekday: "long", day: "numeric", month: "long" } as const;

const TRANSLATORS: Record<Locale, Translator> = {
  en: createTranslator({ locale: "en", messages: english, namespace: "inbox" }),
  "pt-BR": createTranslator({ locale: "pt-BR", messages: portuguese, namespace: "inbox" }),
};

export interface NoticeFacts {
  kind: NoticeKind;
  /** Whose record it is about, to the reader. */
  about: "own" | "other" | "none";
  patient: string | null;
  person: string | null;
  /** Null where it may not be named. */
  medicine: string | null;
  count: number | null;
  date: Date | null;
  wallTime: string | null;
  approved: boolean | null;
  formerly?: string | null;
  /** Null where it may not be given. */
  detail?: string | null;
}

export interface NoticeText {
  lang: Locale;
  title: string;
  body: string;
}

/** On one line, and short enough that any three names fit into a push. */
export function shortName(name: string): string {
  const characters = [...name.replace(/\s+/g, " ")];
  if (characters.length <= LONGEST_NAME) return characters.join("");
  // Never cuts inside a number, which would turn 250 mg into 25.
  return `${characters
    .slice(0, LONGEST_NAME)
    .join("")
    .replace(/[\d.,/\s]+$/, "")}…`;
}

function dateWords(date: Date | null, lang: Locale, style: Intl.DateTimeFormatOptions): string {
  const tag = lang === "en" ? "en-GB" : lang;
  return date?.toLocaleDateString(tag, { ...style, timeZone: "UTC" }) ?? "";
}

export function noticeText(facts: NoticeFacts, locale: string): NoticeText {
  const lang = matchLocale([locale]);
  const t = TRANSLATORS[lang];
  const { kind, about, approved } = facts;
  const [formerDate, formerTime = ""] = facts.formerly?.split(" ") ?? [];
  const values = {
    about,
    patient: shortName(facts.patient ?? t("someone")),
    person: shortName(facts.person ?? t("someone")),
    named: facts.medicine === null ? "no" : "yes",
    medicine: shortName(facts.medicine ?? ""),
    count: facts.count ?? 1,
    date: dateWords(facts.date, lang, { dateStyle: "long" }),
    day: dateWords(facts.date, lang, DAY_STYLE),
    formerDay: dateWords(formerDate ? new Date(formerDate) : null, lang, DAY_STYLE),
    formerTime,
    detailed: facts.detail ? "yes" : "no",
    detail: (facts.detail ?? "").split("\n").map(shortName).join(", "),
    time: facts.wallTime ?? "",
    approved: approved === null ? "unknown" : approved ? "yes" : "no",
  };
  return { lang, title: t(`kinds.${kind}.title`, values), body: t(`kinds.${kind}.body`, values) };
}

/** Adds how far the patient's own reminder got, to an alert about a dose. */
export function withReach(text: NoticeText, reach: Alert["reach"] | undefined): NoticeText {
  return reach
    ? { ...text, body: `${text.body} ${TRANSLATORS[text.lang](`reach.${reach}`)}` }
    : text;
}

/** A mail holds the title alone: the rest is read in the app. */
export function mailText({ lang, title }: NoticeText, link: string): string {
  return TRANSLATORS[lang]("mail.text", { title, link });
}

export function withRemark(text: NoticeText, remark: string | null): NoticeText {
  if (!remark) return text;
  return { ...text, body: `${text.body} ${TRANSLATORS[text.lang]("remark", { remark })}` };
}

/** For someone with no app to open. A move also says which visit it was. */
export function letterText(
  { lang, title, body }: NoticeText,
  { phone, isMove }: { phone: string | null; isMove: boolean },
): string {
  const values = {
    title: isMove ? `${title}\n${body}` : title,
    hasPhone: phone ? "yes" : "no",
    phone: phone ?? "",
  };
  return TRANSLATORS[lang]("mail.letter", values);
}

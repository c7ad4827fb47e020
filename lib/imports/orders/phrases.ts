import { WEEKDAYS } from "@/lib/dosing/vocabulary";
import { type Amount, exactly, type Range, type Rhythm, rhythmOf } from "./dosage";
import { knownUnit, UNIT_PATTERN } from "./units";

// The phrases of English and Portuguese directions, as they read after `withDigits`. Each takes
// its words out of the text, so the longer and more exact ones stand first.

export interface Findings {
  amounts: Amount[];
  rhythms: Rhythm[];
  /** "Daily" or "every morning": a daily rhythm whose number of doses may stand elsewhere. */
  daily: boolean;
  asNeeded: boolean;
  single: boolean;
  days: number[];
  limits: Amount[];
  clockTimes: string[];
  moments: string[];
  offsets: number[];
  weekdays: (typeof WEEKDAYS)[number][];
}

type Groups = (string | undefined)[];
type Phrase = [pattern: string, note: (found: Findings, groups: Groups) => unknown];

const NUMBER = String.raw`(?<![\d.#/])(\d{1,7}(?:\.\d{1,6})?)`;
const RANGE = String.raw`${NUMBER}(?: ?(?:-|to|or|a|ou) ?(\d{1,7}(?:\.\d{1,6})?))?`;
const PERIOD =
  "(min(?:ute|uto)?s?|h(?:ours?|rs?|oras?)?|d(?:ays?|ias?)?|weeks?|wks?|semanas?|months?|mes(?:es)?)";
const PER = "(?:a|per|each|every|in|ao|por|no|na|/)";
const DAILY = `(?:daily|diariamente|todos os dias|${PER} ?(?:day|dia|24 ?h(?:ours|oras)?))`;
const TIMES = "(?:times?|x|vez(?:es)?)";
const LIMIT =
  "(?:max(?:im[a-z]{1,2})?\\.?|(?:not|nao) (?:to )?(?:exceed|exceder|ultrapassar)|(?:no|not take) more than)";
const MEALS = {
  M: "breakfast|cafe da manha",
  D: "lunch|almoco",
  V: "dinner|supper|evening meal|jantar",
  "": "(?:each |every )?meals?|refeic(?:ao|oes)",
};
const RELATIONS = {
  AC: "before|antes d[aoe]s?",
  PC: "after|apos(?: [ao]s?)?|depois d[aoe]s?",
  C: "(?:with|at|com|n[ao]s?|and|e)(?: [ao]s?)?",
};
const DAY_NAMES = [
  "mon(?:days?)?|segundas?",
  "tue(?:sdays?)?|tercas?",
  "wed(?:nesdays?)?|quartas?",
  "thu(?:rsdays?)?|quintas?",
  "fri(?:days?)?|sextas?",
  "sat(?:urdays?)?|sabados?",
  "sun(?:days?)|domingos?",
];
const PARTS_OF_DAY = {
  HS: "bedtime|before bed|q?hs|ao deitar|antes de dormir",
  WAKE: "on waking|ao acordar",
  MORN: "mornings?|qam|manhas?",
  NOON: "noon|midday|meio[- ]dia",
  AFT: "afternoons?|tardes?",
  EVE: "evenings?|qpm",
  NIGHT: "nights?|nightly|noites?",
};
const LATIN = { "qd|od": 1, "bid|bd": 2, "tid|tds": 3, "qid|qds": 4 };

function range(low: string | undefined, high: string | undefined): Range {
  return { low: Number(low ?? 1), high: Number(high ?? low ?? 1) };
}

function unitOf(period = ""): Rhythm["unit"] {
  if (period.startsWith("min")) return "min";
  if (period.startsWith("m")) return "mo";
  if (period.startsWith("h")) return "h";
  return period.startsWith("d") ? "d" : "wk";
}

function clockTime(hour: number, minute = "00"): string {
  return `${String(hour).padStart(2, "0")}:${minute}`;
}

const RHYTHMS: Phrase[] = [
  [
    `${RANGE} ?${TIMES} ?${DAILY}`,
    (f, [low, high]) => f.rhythms.push({ times: range(low, high), period: exactly(1), unit: "d" }),
  ],
  [
    `${RANGE} ?${TIMES} ?(?:${PER} ?(week|wk|semana|month|mes)|(week|month)ly)`,
    (f, [low, high, noun, adverb]) =>
      f.rhythms.push({ times: range(low, high), period: exactly(1), unit: unitOf(noun ?? adverb) }),
  ],
  [
    String.raw`(?:de )?(\d{1,2})(?: em |/)\1 ?h(?:oras|s)?`,
    (f, [hours]) => f.rhythms.push(rhythmOf(1, Number(hours), "h")),
  ],
  [
    `(?:1 (?:time|vez) )?(?:every|each|a cada|cada|q) ?${RANGE} ?${PERIOD}`,
    (f, [low, high, unit]) =>
      f.rhythms.push({ times: exactly(1), period: range(low, high), unit: unitOf(unit) }),
  ],
  [
    "every other day|(?:on )?alternate days|qod|(?:em )?dias alternados|dia sim,? dia nao",
    (f) => f.rhythms.push(rhythmOf(1, 2, "d")),
  ],
  ["every other week|fortnightly", (f) => f.rhythms.push(rhythmOf(1, 2, "wk"))],
  [`weekly|semanalmente|${PER} (?:week|semana)`, (f) => f.rhythms.push(rhythmOf(1, 1, "wk"))],
  [`monthly|mensalmente|${PER} (?:month|mes)`, (f) => f.rhythms.push(rhythmOf(1, 1, "mo"))],
  ["hourly|every hour", (f) => f.rhythms.push(rhythmOf(1, 1, "h"))],
  ...Object.entries(LATIN).map(([words, times]): Phrase => [
    words,
    (f) => f.rhythms.push(rhythmOf(times, 1, "d")),
  ]),
  [
    `${DAILY}|(?:every|each|todas as|toda)(?= (?:morning|evening|night|manha|noite))|(?=nightly|qhs|qam|qpm)`,
    (f) => (f.daily = true),
  ],
];

const MOMENTS: Phrase[] = [
  [
    String.raw`(\d{1,3}) ?min(?:ute|uto)?s?(?= (?:before|after|antes|apos|depois))`,
    (f, [minutes]) => f.offsets.push(Number(minutes)),
  ],
  [
    String.raw`(1[0-2]|0?[1-9])(?::([0-5]\d))? ?([ap])m`,
    (f, [hour, minute, half]) =>
      f.clockTimes.push(clockTime((Number(hour) % 12) + (half === "p" ? 12 : 0), minute)),
  ],
  [
    String.raw`([01]\d|2[0-3]|\d):([0-5]\d)h?`,
    (f, [hour, minute]) => f.clockTimes.push(clockTime(Number(hour), minute)),
  ],
  [
    String.raw`as ([01]?\d|2[0-3]) ?h(?:oras|([0-5]\d))?`,
    (f, [hour, minute]) => f.clockTimes.push(clockTime(Number(hour), minute)),
  ],
  ...Object.entries(RELATIONS).flatMap(([relation, before]) =>
    Object.entries(MEALS).map(([meal, words]): Phrase => [
      `(?:${before}) (?:the |your )?(?:${words})`,
      (f) => f.moments.push(relation + meal),
    ]),
  ),
  ...Object.entries(PARTS_OF_DAY).map(([code, words]): Phrase => [
    words,
    (f) => f.moments.push(code),
  ]),
  ...WEEKDAYS.map((day, index): Phrase => [
    `(?:every |each )?(?:${DAY_NAMES[index]})`,
    (f) => f.weekdays.push(day),
  ]),
];

const ALL: Phrase[] = [
  [
    `${LIMIT}(?: of| de| more than)? ${NUMBER} ?(${UNIT_PATTERN})? ?${DAILY}`,
    (f, [value, unit]) => f.limits.push({ ...range(value, value), unit: knownUnit(unit ?? "") }),
  ],
  [
    `(?:for|x|por|durante) ?(\\d{1,4}) ?(d(?:ays?|ias?)?|weeks?|wks?|semanas?)`,
    (f, [count, unit]) => f.days.push(Number(count) * (unitOf(unit) === "d" ? 1 : 7)),
  ],
  [
    "(?:as|when|if) (?:needed|required|necessary)|prn|sos|(?:se|quando|caso) (?:necessario|precisar)",
    (f) => (f.asNeeded = true),
  ],
  ["(?:a )?single dose|1 time only|dose unica", (f) => (f.single = true)],
  ...RHYTHMS,
  ...MOMENTS,
  [
    `${RANGE} ?(${UNIT_PATTERN})(?! ?/)`,
    (f, [low, high, unit]) => f.amounts.push({ ...range(low, high), unit: knownUnit(unit ?? "") }),
  ],
  [
    `(?:take|tomar|tome) ${RANGE}(?= *(?:[;,]|\\.?$|by mouth))`,
    (f, [low, high]) => f.amounts.push({ ...range(low, high), unit: null }),
  ],
];

export const PHRASES = ALL.map(
  ([pattern, note]) =>
    [new RegExp(`(?:\\b|(?=/))(?:${pattern})(?:(?![a-z\\d])|(?<![a-z\\d]))`, "g"), note] as const,
);

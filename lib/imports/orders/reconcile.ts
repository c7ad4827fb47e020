import type { Directions } from "./directions";
import { type Dosage, dosesPerDay, type Doubts, isClose, type Rhythm, rhythmOf } from "./dosage";
import { momentsAgree, momentsFit } from "./moments";
import { amountsAgree, reconcileAmount } from "./reconcile-amount";

function hasTimes({ clockTimes, moments }: Pick<Dosage, "clockTimes" | "moments">): boolean {
  return clockTimes.length + moments.length > 0;
}

function hasTiming(dosage: Dosage): boolean {
  return dosage.rhythm !== null || hasTimes(dosage) || dosage.weekdays.length > 0;
}

function isSameList(one: string[], other: string[]): boolean {
  return one.length === other.length && one.every((item) => other.includes(item));
}

function leastPerDay(rhythm: Rhythm): number {
  const { times, period } = rhythm;
  return (dosesPerDay(rhythm) * times.low * period.low) / (times.high * period.high);
}

function rhythmAgrees(coded: Dosage, written: Rhythm): boolean {
  const days = coded.weekdays.length;
  const timesADay = coded.clockTimes.length + coded.moments.length || 1;
  const rhythm = coded.rhythm ?? rhythmOf(timesADay, 1, "d");
  // "Every Monday" is coded as a daily rhythm that holds on Mondays only.
  const share = days > 0 && written.unit === "wk" && rhythm.unit !== "wk" ? days / 7 : 1;
  const most = isClose(dosesPerDay(rhythm) * share, dosesPerDay(written));
  return most && (coded.asNeeded || isClose(leastPerDay(rhythm) * share, leastPerDay(written)));
}

function checkRhythm(coded: Dosage, text: Directions, doubts: Doubts): void {
  const agreeing = text.rhythms.filter((rhythm) => rhythmAgrees(coded, rhythm));
  if (agreeing.length === 0 && text.rhythms.length > 0) doubts.add("rhythmDiffers");
  // "Four times daily on Monday of each week" holds two rhythms, and both are true.
  const others = text.rhythms.filter((rhythm) => !agreeing.includes(rhythm));
  if (agreeing.length > 0 && others.some(({ unit }) => unit !== "wk" || !coded.weekdays.length)) {
    doubts.add("rhythmDiffers");
  }
  if (text.daily && text.rhythms.length === 0 && coded.rhythm) {
    const perDay = dosesPerDay(coded.rhythm);
    if (hasTimes(text) ? perDay < 1 : !isClose(perDay, 1)) doubts.add("rhythmDiffers");
  }
  if (text.single && coded.count !== 1) doubts.add("rhythmDiffers");
}

function checkTimes(coded: Dosage, text: Directions, doubts: Doubts): void {
  const differ = (field: "clockTimes" | "weekdays"): boolean =>
    coded[field].length > 0 && text[field].length > 0 && !isSameList(coded[field], text[field]);
  const momentsHold =
    momentsAgree(coded.moments, text.moments) &&
    momentsFit(text.moments, coded.clockTimes) &&
    momentsFit(coded.moments, text.clockTimes);
  if (differ("clockTimes") || differ("weekdays") || !momentsHold) doubts.add("timesDiffer");
}

/** The timing that the text alone gives. Text with anything unread in it gives none. */
function timingFromText(text: Directions, doubts: Doubts): Partial<Dosage> {
  if (text.hasUnread || text.rhythms.length > 1) return {};
  const { clockTimes, moments, weekdays, daily, single } = text;
  const rhythm = text.rhythms[0] ?? (daily && !hasTimes(text) ? rhythmOf(1, 1, "d") : null);
  if (rhythm || single || hasTimes(text) || weekdays.length > 0) doubts.add("fromText");
  const timing = { rhythm, clockTimes, moments, weekdays, offset: text.offsets[0] ?? null };
  return single ? { ...timing, count: 1 } : timing;
}

/** The coded rhythm stands. The text may add when in the day or week its doses fall. */
function refinedTiming(coded: Dosage, text: Directions, doubts: Doubts): Partial<Dosage> {
  checkRhythm(coded, text, doubts);
  checkTimes(coded, text, doubts);
  if (text.hasUnread) return {};
  const { clockTimes, moments, weekdays, offsets } = text;
  const takesDays = coded.weekdays.length === 0 && weekdays.length > 0;
  if (takesDays) doubts.add("fromText");
  return {
    ...(!hasTimes(coded) && { clockTimes, moments, offset: offsets[0] ?? null }),
    ...(takesDays && { weekdays }),
  };
}

function reconcileDays(coded: Dosage, text: Directions, doubts: Doubts): number | null {
  const [written] = text.days;
  if (written === undefined) return coded.days;
  if (coded.days === null && coded.end === null && coded.count === null) {
    doubts.add("fromText");
    return written;
  }
  const counted = coded.count && coded.rhythm && coded.count / dosesPerDay(coded.rhythm);
  const days = coded.days ?? counted;
  if (days ? !isClose(days, written) : coded.end) doubts.add("lengthDiffers");
  return coded.days;
}

function reconcileLimit(coded: Dosage, text: Directions, name: string, doubts: Doubts): void {
  for (const written of text.limits) {
    const agrees = coded.limit?.hours === 24 && amountsAgree(coded.limit.amount, written, name);
    if (!agrees) doubts.add(coded.limit ? "limitDiffers" : "fromText");
  }
}

/** Joins a dosage's coded fields with its free text. Where they disagree, neither wins. */
export function reconcile(coded: Dosage, text: Directions, name: string, doubts: Doubts): Dosage {
  const isTimed = hasTiming(coded) || coded.count === 1;
  if (text.hasUnread || text.days.length > 1) doubts.add("textUnread");
  if (text.asNeeded && !coded.asNeeded) doubts.add(isTimed ? "asNeededDiffers" : "fromText");
  if (coded.asNeeded && !text.asNeeded && (text.daily || text.rhythms.length > 0)) {
    if (!text.hasUnread && text.limits.length === 0) doubts.add("asNeededDiffers");
  }
  reconcileLimit(coded, text, name, doubts);
  const written = !coded.amount && text.hasUnread ? [] : text.amounts;
  const [limit] = text.limits;
  return {
    ...coded,
    ...(isTimed ? refinedTiming(coded, text, doubts) : timingFromText(text, doubts)),
    amount: reconcileAmount(coded.amount, written, name, doubts),
    asNeeded: coded.asNeeded || text.asNeeded,
    days: reconcileDays(coded, text, doubts),
    limit: coded.limit ?? (limit ? { amount: limit, hours: 24 } : null),
  };
}

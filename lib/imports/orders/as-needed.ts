import Big from "big.js";
import type { RuleOf } from "@/lib/dosing/schema";
import { type Amount, type Dosage, type Doubts, HOURS_IN } from "./dosage";
import { convert, isMeasure } from "./units";

/** The order's limit in the unit of its dose. A bare number beside "5 ml" could be ml or doses. */
export function limitIn({ limit }: Dosage, dose: Amount): number | null {
  if (!limit) return null;
  if (limit.amount.unit === "dose") return Big(limit.amount.high).times(dose.high).toNumber();
  if (limit.amount.unit === null) return isMeasure(dose.unit) ? null : limit.amount.high;
  return convert(limit.amount, dose.unit)?.high ?? null;
}

type Limits = Pick<RuleOf<"asNeeded">, "minHours" | "maxQuantityPer24h">;

/** "Every 4 to 6 hours" allows a dose after 4; "twice a day" allows two doses in 24 hours. */
function rhythmLimits({ rhythm }: Dosage, dose: Amount, doubts: Doubts): Limits {
  if (!rhythm) return {};
  const hours = rhythm.period.low * HOURS_IN[rhythm.unit];
  const times = rhythm.times.high;
  if (rhythm.unit === "d" ? hours === 24 : hours === 24 && times > 1) {
    return { maxQuantityPer24h: Big(dose.high).times(times).toNumber() };
  }
  if (times === 1) return { minHours: hours };
  doubts.add("limitUnread");
  return {};
}

export function asNeededRule(dosage: Dosage, dose: Amount, doubts: Doubts): RuleOf<"asNeeded"> {
  const rule = {
    kind: "asNeeded" as const,
    quantity: dose.low,
    ...rhythmLimits(dosage, dose, doubts),
  };
  const timesADay = dosage.clockTimes.length + dosage.moments.length;
  if (dosage.weekdays.length > 0 || dosage.count !== null || (timesADay > 0 && !dosage.rhythm)) {
    doubts.add("limitUnread");
  }
  if (!dosage.limit) return rule;
  const most = limitIn(dosage, dose);
  if (most !== null && most < dose.low) doubts.add("overLimit");
  if (most !== null && dosage.limit.hours === 24) {
    if ((rule.maxQuantityPer24h ?? most) !== most) doubts.add("limitDiffers");
    return { ...rule, maxQuantityPer24h: Math.min(most, rule.maxQuantityPer24h ?? most) };
  }
  if (most === dose.low) {
    return { ...rule, minHours: Math.max(dosage.limit.hours, rule.minHours ?? 0) };
  }
  doubts.add("limitUnread");
  return rule;
}

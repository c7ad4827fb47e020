import { sumQuantities } from "@/lib/dosing/quantity";
import type { ZoneVersion } from "@/lib/dosing/schema";
import { instantFor, localDateAt } from "@/lib/dosing/zones";
import { addDays } from "@/lib/platform/time/days";
import { comingDoses } from "./forecast";
import { fewOf, type Outlook, type StockFacts } from "./outlook";

/** Warnings are sent between these local times, when a pharmacy can be reached. */
const HOURS = { from: "09:00", until: "20:00" } as const;

/** Catches what no write announces, such as a phase that begins or a move to another zone. */
const LONGEST_WAIT_DAYS = 14;

/** The first moment, from now on, at which a warning may be sent. */
export function nextHumaneMoment(zones: readonly ZoneVersion[], now: number): number {
  const today = localDateAt(zones, now);
  const isOver = now >= instantFor(zones, today, HOURS.until);
  return Math.max(now, instantFor(zones, addDays(today, Number(isOver)), HOURS.from));
}

export interface NextCheck {
  checkAt: number | null;
  /** Doses that were not planned can bring a warning forward. This figure calls for a look. */
  checkBelow: number | null;
}

function figureToCheckAt(facts: StockFacts, outlook: Outlook, now: number): number | null {
  const { quantity, warnDays, warnings } = outlook;
  const few = fewOf(facts.unit);
  if (quantity === null || quantity <= few) return null;
  if (warnings.includes("stockLow")) return few;
  const until = addDays(localDateAt(facts.regimen.clock.zones, now), warnDays);
  const soon = [...comingDoses(facts.regimen, now, until)].map((dose) => dose.quantity);
  // Halfway there, so that a stock is looked at a few times in its life and not after each dose.
  return Math.ceil((Math.max(few, sumQuantities(soon)) + quantity) / 2);
}

/** When a stock that was looked at just now can next have something new to warn of. */
export function nextCheckOf(facts: StockFacts, outlook: Outlook, now: number): NextCheck {
  const { zones } = facts.regimen.clock;
  const { warnDays, runsOutOn, prescriptionExpiresOn, ledger } = outlook;
  const today = localDateAt(zones, now);
  const expiries = (ledger?.packs ?? []).map((pack) => pack.expiresOn);
  const days = [runsOutOn, prescriptionExpiresOn, ...expiries]
    .flatMap((date) => (date ? addDays(date, -warnDays) : []))
    .filter((date) => date > today);
  const [day = today] = [...days, addDays(today, LONGEST_WAIT_DAYS)].sort();
  // Taking a stopped medicine up again is an edit, which asks for a check by itself.
  const isStopped = !outlook.isInUse && !facts.regimen.versions.at(-1)?.schedule;
  const checkAt = isStopped ? null : instantFor(zones, day, HOURS.from);
  return { checkAt, checkBelow: figureToCheckAt(facts, outlook, now) };
}

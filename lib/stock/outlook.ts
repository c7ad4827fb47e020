import { asNeededRuleAt } from "@/lib/dosing/as-needed";
import type { Regimen } from "@/lib/dosing/regimen";
import { localDateAt } from "@/lib/dosing/zones";
import { addDays } from "@/lib/platform/time/days";
import { comingDoses, runsOutOn } from "./forecast";
import { type Ledger, ledgerOf, refillsLeftOf } from "./ledger";
import { earliestExpiry } from "./packs";
import type { Stock, StockEntry, StockSettings } from "./schema";
import { COUNTABLE_UNITS, FEW_LEFT, WARNING_KINDS, type WarningKind } from "./vocabulary";

/** All that the rules need to know of one medicine's stock. */
export interface StockFacts {
  unit: string;
  /** With every one of its dose events. */
  regimen: Regimen;
  entries: readonly StockEntry[];
  settings: StockSettings;
}

/** How a stock stands at one moment. */
export interface Outlook extends Stock {
  ledger: Ledger | null;
  isAsNeeded: boolean;
  /** Whether anything is still to be taken. A stopped or finished medicine warns of nothing. */
  isInUse: boolean;
}

export function isCountable(unit: string): boolean {
  return (COUNTABLE_UNITS as readonly string[]).includes(unit);
}

/** The figure at which little is left, whatever the schedule says. */
export function fewOf(unit: string): number {
  return isCountable(unit) ? FEW_LEFT : 0;
}

function warningsOf(stock: Omit<Outlook, "warnings">, unit: string, today: string): WarningKind[] {
  const { quantity, runsOutOn, isAsNeeded } = stock;
  const isNear = (date: string | null): boolean =>
    date !== null && date <= addDays(today, stock.warnDays);
  const isFew = quantity !== null && quantity <= fewOf(unit);
  const holds: Record<WarningKind, boolean> = {
    stockLow: isNear(runsOutOn),
    // The last three tablets of a course that they finish are no reason to buy more.
    stockFewLeft: isFew && (isAsNeeded || (runsOutOn !== null && isCountable(unit))),
    packExpiring: isNear(stock.packExpiresOn),
    prescriptionExpiring: isNear(stock.prescriptionExpiresOn),
  };
  return stock.isInUse ? WARNING_KINDS.filter((kind) => holds[kind]) : [];
}

export function outlookOf({ unit, regimen, entries, settings }: StockFacts, now: number): Outlook {
  const ledger = ledgerOf(entries, regimen.events);
  const isAsNeeded = asNeededRuleAt(regimen, now) !== null;
  const { packSize, warnDays, prescriptionExpiresOn } = settings;
  const stock = {
    ...{ ledger, isAsNeeded, packSize, warnDays, prescriptionExpiresOn },
    quantity: ledger?.quantity ?? null,
    runsOutOn: ledger && runsOutOn(regimen, ledger.quantity, now),
    isOff: ledger?.isOff ?? false,
    isInUse: isAsNeeded || !comingDoses(regimen, now).next().done,
    packExpiresOn: earliestExpiry(ledger?.packs ?? []),
    refillsLeft: refillsLeftOf(settings, entries),
  };
  return { ...stock, warnings: warningsOf(stock, unit, localDateAt(regimen.clock.zones, now)) };
}

/** What sets a warning apart from the last of its kind. One is given for each cause. */
export function causeOf(outlook: Outlook, kind: WarningKind): string {
  if (kind === "packExpiring") return outlook.packExpiresOn ?? "";
  if (kind === "prescriptionExpiring") return outlook.prescriptionExpiresOn ?? "";
  return outlook.ledger?.raisedBy ?? "";
}

export function isLow({ warnings }: Pick<Stock, "warnings">): boolean {
  return warnings.includes("stockLow") || warnings.includes("stockFewLeft");
}

import type { Dose } from "@/lib/dosing/doses";
import { alertTimeOf, groupDoses, withdrawalOf } from "../concerns";
import { change, type Desk, isJustWithdrawn, raise, tell, withdraw } from "./desk";
import type { AlertRow } from "./rows";

function kindFor(doses: Dose[]): "snoozed" | "unanswered" {
  return doses.some((dose) => dose.snoozesLeft === 0) ? "snoozed" : "unanswered";
}

function needsAlert(desk: Desk, alerts: AlertRow[], dose: Dose): boolean {
  const { now, owedSince, waitMinutes } = desk;
  const alertAt = alertTimeOf(dose, waitMinutes);
  if (dose.answer || alertAt > now) return false;
  const earlier = alerts.filter((alert) => alert.doseIds.includes(dose.id));
  const standing = earlier.filter((alert) => alert.state !== "withdrawn");
  if (standing.some(({ kind }) => kind === "snoozed" || kind === kindFor([dose]))) return false;
  const isUndone = earlier.some((alert) => isJustWithdrawn(desk, alert));
  // A dose that was over before anybody watched it is history.
  return isUndone || Math.max(alertAt, dose.closesAt) >= owedSince;
}

function addTo(desk: Desk, alert: AlertRow, doses: Dose[]): void {
  change(desk, alert, { doseIds: [...new Set([...alert.doseIds, ...doses.map(({ id }) => id)])] });
  if (alert.kind === "snoozed" || kindFor(doses) !== "snoozed") return;
  change(desk, alert, { kind: "snoozed" });
  tell(desk, alert, alert.toldIds);
}

/** They may never have had the alert, and must not be left believing that a dose is still owed. */
function toldOfMiss({ now, carers }: Desk, doses: Dose[]): string[] {
  if (doses.every((dose) => dose.closesAt > now)) return [];
  return carers.filter(({ choices }) => choices.missed).map(({ accountId }) => accountId);
}

/** Raises one alert for the overdue doses of each due time, and withdraws those that are answered. */
export function reviewDoseAlerts(desk: Desk, doses: Dose[]): void {
  const alerts = desk.alerts.filter((alert) => alert.dueAt !== null);
  for (const alert of alerts.filter(({ state }) => state === "open")) {
    const own = doses.filter((dose) => alert.doseIds.includes(dose.id));
    if (own.some((dose) => !dose.answer)) continue;
    withdraw(desk, alert, withdrawalOf(own, +alert.raisedAt), toldOfMiss(desk, own));
  }
  if (desk.carers.length === 0) return;

  const overdue = doses.filter((dose) => needsAlert(desk, alerts, dose));
  for (const [dueAt, group] of groupDoses(overdue, (dose) => dose.dueAt)) {
    const open = alerts.find((alert) => alert.state === "open" && Number(alert.dueAt) === dueAt);
    const doseIds = group.map(({ id }) => id);
    if (open) addTo(desk, open, group);
    else raise(desk, { kind: kindFor(group), dueAt: new Date(dueAt), doseIds });
  }
}

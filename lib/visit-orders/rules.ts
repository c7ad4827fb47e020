import type { OrderKind } from "./vocabulary";

export interface Wanted {
  id: string;
  kind: OrderKind;
  meetsFrom: number;
  createdAt: number;
  appointmentId: string | null;
}

export interface Held {
  id: string;
  start: number;
  bookedAt: number;
}

/** A visit next week is not the one that is due in a year: it must lie past half-way. */
export function recallMeetsFrom(setAt: number, dueAt: number): number {
  return Math.max(setAt, Math.round((setAt + dueAt) / 2));
}

function fits(order: Wanted, visit: Held): boolean {
  // Whoever orders a visit means one more than the patient has already.
  const isNew = order.kind === "recall" || visit.bookedAt >= order.createdAt;
  return isNew && visit.start >= order.meetsFrom;
}

/**
 * Which visit meets each of one patient's orders and recalls for one service, all given in order
 * of time. A visit meets one order at most, and any number of recalls.
 */
export function matchOrders(orders: Wanted[], visits: Held[]): Map<string, string | null> {
  const keptBy = (order: Wanted): Held | undefined =>
    visits.find((visit) => visit.id === order.appointmentId && fits(order, visit));
  const used = new Set(orders.filter(({ kind }) => kind === "order").map(keptBy));
  const matches = new Map<string, string | null>();
  for (const order of orders) {
    const isFree = (visit: Held): boolean => order.kind === "recall" || !used.has(visit);
    const visit = keptBy(order) ?? visits.find((each) => isFree(each) && fits(order, each));
    if (order.kind === "order") used.add(visit);
    matches.set(order.id, visit?.id ?? null);
  }
  return matches;
}

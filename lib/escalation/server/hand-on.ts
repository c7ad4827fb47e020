import { change, type Desk, end, tell, untold } from "./desk";
import { ALERT_LIFE } from "./desks";
import type { AlertRow } from "./rows";

/** Nobody is on it any more, so every carer but the one who let go is asked. */
export function askAgain(desk: Desk, alert: AlertRow): void {
  const others = desk.carers.map(({ accountId }) => accountId);
  const asked = others.filter((id) => id !== alert.claimedById);
  change(desk, alert, { claimedById: null, handOnAt: null });
  tell(desk, alert, asked);
}

export function lapseOld(desk: Desk): void {
  for (const alert of desk.alerts) {
    const isOld = alert.raisedAt.getTime() + ALERT_LIFE <= desk.now;
    if (alert.state === "open" && isOld) end(desk, alert, { state: "lapsed" });
  }
}

/** Tells the other carers when the first has not answered, or has left, and a new primary one. */
export function handOn(desk: Desk): void {
  const [primary] = desk.carers;
  const isCarer = (id: string): boolean => desk.carers.some(({ accountId }) => accountId === id);
  for (const alert of desk.alerts.filter(({ state }) => state === "open")) {
    const { claimedById, handOnAt, toldIds } = alert;
    if (claimedById) {
      if (!isCarer(claimedById)) askAgain(desk, alert);
    } else if (handOnAt && (handOnAt.getTime() <= desk.now || !toldIds.some(isCarer))) {
      change(desk, alert, { handOnAt: null });
      tell(desk, alert, untold(desk, alert));
    } else if (primary && !toldIds.includes(primary.accountId)) {
      tell(desk, alert, [primary.accountId]);
    }
  }
}

export function alertMoments({ alerts }: Desk): number[] {
  const open = alerts.filter(({ state }) => state === "open");
  return open.map(({ handOnAt, raisedAt }) => handOnAt?.getTime() ?? +raisedAt + ALERT_LIFE);
}

import type { Schedule } from "@/lib/dosing/schema";
import { hasEnded } from "@/lib/medications/change";
import type { Medication, Order } from "@/lib/medications/schema";
import type { Routine } from "@/lib/patients/schema";
import { followRoutine } from "./anchors";
import { REVIEW_REASONS, type ReviewReason } from "./vocabulary";

export type DraftReason = ReviewReason | "hadEnded";

export interface Draft {
  medication: Medication;
  order: Order;
  /** With its proposed times on the person's day as it is now. */
  schedule: Schedule | null;
  reasons: ReviewReason[];
}

/** These ask the person to check the schedule shown, which only confuses where there is none. */
const ABOUT_THE_SCHEDULE: ReviewReason[] = [
  "fromText",
  "daysProposed",
  "momentsJoined",
  "stepsTogether",
  "startAssumed",
];

function draftOf(
  medication: Medication,
  order: Order,
  activeNames: Set<string>,
  routine: Routine,
  today: string,
): Draft {
  const schedule = followRoutine(order, routine);
  const found = new Set(order.reviewReasons);
  // Another program may store a reason that has no words here. It must still stop a blind tap.
  if (order.reviewReasons.some((reason) => !REVIEW_REASONS.some((known) => known === reason))) {
    found.add("textUnread");
  }
  if (order.status === "onHold") found.add("onHold");
  if (order.schedule && !schedule) found.add("timesCollide");
  if (schedule?.end && schedule.end < today) found.add("courseOver");
  if (!schedule) ABOUT_THE_SCHEDULE.forEach((reason) => found.delete(reason));
  if (activeNames.has(medication.name.toLowerCase())) found.add("sameMedicine");
  return {
    medication,
    order,
    schedule,
    reasons: REVIEW_REASONS.filter((reason) => found.has(reason)),
  };
}

function activeNamesOf(medications: Medication[]): Set<string> {
  const active = medications.filter(({ status }) => status === "active");
  return new Set(active.map(({ name }) => name.toLowerCase()));
}

/** What to check before an imported medicine first rings, be it a draft or history. */
export function reasonsToCheck(
  medication: Medication,
  all: Medication[],
  routine: Routine,
  today: string,
): DraftReason[] {
  const { order, versions } = medication;
  if (!order || versions.length > 0) return [];
  const { reasons } = draftOf(medication, order, activeNamesOf(all), routine, today);
  return hasEnded(order) ? ["hadEnded", ...reasons] : reasons;
}

/** The medicines that wait to be confirmed, with what has changed since they were imported. */
export function draftsOf(medications: Medication[], routine: Routine, today: string): Draft[] {
  const activeNames = activeNamesOf(medications);
  const drafts = medications.flatMap((medication) =>
    medication.status === "draft" && medication.order
      ? draftOf(medication, medication.order, activeNames, routine, today)
      : [],
  );
  // The easy ones first, in an order that does not shift while the person works through them.
  const rank = ({ order }: Draft): number =>
    order.schedule ? Math.sign(order.reviewReasons.length) : 2;
  const key = ({ medication }: Draft): string => `${medication.name} ${medication.id}`;
  return drafts.sort((a, b) => rank(a) - rank(b) || key(a).localeCompare(key(b)));
}

/** Shared by a visit's reminders and notices, so that each replaces the one before. */
export function visitTopic(id: string): string {
  return `visit-${id}`;
}

/** Apart from the visit's own, so that a reminder does not hide a delay. */
export function delayTopic(id: string): string {
  return `delay-${id}`;
}

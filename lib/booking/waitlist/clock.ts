import type { QuietSpan } from "@/lib/notifications/quiet";
import { addDays } from "@/lib/platform/time/days";
import { merged, type Span, without } from "@/lib/platform/time/spans";
import { DAY, instantToWall, MINUTE, wallToInstant } from "@/lib/platform/time/zone";

// An offer's time runs only while its reader can be expected to be awake.

/** Daily hours of rest, on one clock. */
export interface Rest {
  timeZone: string;
  hours: QuietSpan[];
}

/** With less waking time than this to answer in, an offer is only a disappointment. */
const LEAST = 5 * MINUTE;
/** No offer lasts longer, however little of the day someone's quiet hours leave. */
const LONGEST = 3 * DAY;

function restDuring(span: Span, { timeZone, hours }: Rest): Span[] {
  const spans: Span[] = [];
  const last = instantToWall(span.end, timeZone).date;
  let date = addDays(instantToWall(span.start, timeZone).date, -1);
  for (; date <= last; date = addDays(date, 1)) {
    for (const { from, until } of hours) {
      const end = wallToInstant(until > from ? date : addDays(date, 1), until, timeZone);
      spans.push({ start: wallToInstant(date, from, timeZone), end });
    }
  }
  return merged(spans);
}

/**
 * From the first waking moment until `minutes` of waking time have passed, or until `latest`. Null
 * where that leaves no fair chance to answer.
 */
export function timeToAnswer(
  now: number,
  minutes: number,
  latest: number,
  rest: Rest,
): Span | null {
  const whole = { start: now, end: Math.min(latest, now + LONGEST) };
  if (whole.end <= now) return null;
  const awake = without([whole], restDuring(whole, rest));
  let [given, end] = [0, now];
  for (const span of awake) {
    const length = Math.min(span.end - span.start, minutes * MINUTE - given);
    if (length <= 0) break;
    given += length;
    end = span.start + length;
  }
  return given < LEAST ? null : { start: awake[0]!.start, end };
}

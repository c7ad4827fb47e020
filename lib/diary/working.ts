import { type Stretch, stretchesOn } from "@/lib/clinic/hours";
import type { Roster, Site } from "@/lib/clinic/schema";
import { addDays } from "@/lib/platform/time/days";
import { overlaps, type Span } from "@/lib/platform/time/spans";
import { instantToWall } from "@/lib/platform/time/zone";

interface Zoned {
  id: string;
  timeZone: string;
}

/** The clock of a diary: its site's. The whole clinic goes by its first site, or first roster. */
export function diaryZone(
  sites: readonly (Zoned & { isArchived: boolean })[],
  practitioners: readonly Zoned[],
  siteId?: string,
): string {
  const site = sites.find(({ id, isArchived }) => (siteId ? id === siteId : !isArchived));
  return (site ?? practitioners[0])?.timeZone ?? "UTC";
}

/** The stretches that reach into a span, which may be a day on another clock than the roster's. */
export function stretchesIn(
  roster: Roster,
  sites: ReadonlyMap<string, Site>,
  span: Span,
): Stretch[] {
  const last = instantToWall(span.end - 1, roster.timeZone).date;
  const stretches: Stretch[] = [];
  let { date } = instantToWall(span.start, roster.timeZone);
  for (; date <= last; date = addDays(date, 1)) stretches.push(...stretchesOn(roster, sites, date));
  return stretches.filter((stretch) => overlaps(stretch, span));
}

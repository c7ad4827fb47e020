import { daySpan, leaveOf, spanOn, stretchesOn } from "@/lib/clinic/hours";
import { cutByBreaks, planOn } from "@/lib/clinic/roster-edits";
import type { Roster, Site } from "@/lib/clinic/schema";
import { byStart, type Span, within, without } from "@/lib/platform/time/spans";
import { instantToWall } from "@/lib/platform/time/zone";

export interface Block {
  kind: "work" | "break" | "leave" | "closed";
  from: string;
  to: string;
  siteId?: string | null;
  roomId?: string | null;
}

/** A day as patients will meet it: the planned hours, split by what takes from them. */
export function blocksOn(roster: Roster, sites: Site[], date: string): Block[] {
  const { timeZone } = roster;
  const plan = planOn(roster, date);
  const toSpan = (hours: { from: string; to: string }): Span => spanOn(date, hours, timeZone);
  const [whole, planned] = [plan.shifts.map(toSpan), cutByBreaks(plan).map(toSpan)];
  const leave = leaveOf(roster);
  const open = stretchesOn(roster, new Map(sites.map((site) => [site.id, site])), date);
  const spans = {
    work: without(open, leave),
    leave: whole.flatMap((span) => within(span, leave)),
    closed: without(planned, [...open, ...leave]),
    break: without(whole, [...planned, ...leave]),
  };
  const midnight = daySpan(date, timeZone).end;
  const wall = (at: number): string =>
    at >= midnight ? "24:00" : instantToWall(at, timeZone).time;
  return (["work", "leave", "closed", "break"] as const)
    .flatMap((kind) => spans[kind].map((span) => ({ ...span, kind })))
    .sort(byStart)
    .map(({ start, end, ...block }) => ({ ...block, from: wall(start), to: wall(end) }));
}

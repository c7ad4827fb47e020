import { byStart, type Span } from "@/lib/platform/time/spans";

export interface Lane {
  lane: number;
  lanes: number;
}

/** Puts spans that overlap side by side, such as a no-show and the walk-in who took the time. */
export function inLanes<T extends Span>(spans: readonly T[]): (T & Lane)[] {
  const clusters: { ends: number[]; members: (T & { lane: number })[] }[] = [];
  for (const span of [...spans].sort(byStart)) {
    const isApart = clusters.at(-1)?.ends.every((end) => end <= span.start) ?? true;
    if (isApart) clusters.push({ ends: [], members: [] });
    const { ends, members } = clusters.at(-1)!;
    const free = ends.findIndex((end) => end <= span.start);
    const lane = free < 0 ? ends.length : free;
    ends[lane] = span.end;
    members.push({ ...span, lane });
  }
  return clusters.flatMap(({ ends, members }) =>
    members.map((member) => ({ ...member, lanes: ends.length })),
  );
}

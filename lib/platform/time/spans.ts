/** From `start` up to, and not including, `end`, in milliseconds. */
export interface Span {
  start: number;
  end: number;
}

export function overlaps(a: Span, b: Span): boolean {
  return a.start < b.end && b.start < a.end;
}

export function byStart(a: Span, b: Span): number {
  return a.start - b.start;
}

export function isFilled({ start, end }: Span): boolean {
  return start < end;
}

/** Sorts spans, and joins those that overlap or touch. */
export function merged(spans: readonly Span[]): Span[] {
  const joined: Span[] = [];
  for (const { start, end } of spans.filter(isFilled).sort(byStart)) {
    const last = joined.at(-1);
    if (last && start <= last.end) last.end = Math.max(last.end, end);
    else joined.push({ start, end });
  }
  return joined;
}

/** What is left of each span around the cuts. */
export function without<T extends Span>(spans: readonly T[], cuts: readonly Span[]): T[] {
  let left = [...spans];
  for (const cut of cuts.filter(isFilled)) {
    left = left.flatMap((span) => {
      if (!overlaps(span, cut)) return span;
      const before = { ...span, end: cut.start };
      return [before, { ...span, start: cut.end }].filter(isFilled);
    });
  }
  return left;
}

/** The parts of a span that lie within some others, which are merged. */
export function within<T extends Span>(span: T, bounds: readonly Span[]): T[] {
  const clipped = bounds.map(({ start, end }) => {
    return { ...span, start: Math.max(start, span.start), end: Math.min(end, span.end) };
  });
  return clipped.filter(isFilled);
}

/** Whether a span overlaps any of some others, which are merged. */
export function hits(span: Span, others: readonly Span[]): boolean {
  let [low, high] = [0, others.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (others[middle]!.end <= span.start) low = middle + 1;
    else high = middle;
  }
  return low < others.length && others[low]!.start < span.end;
}

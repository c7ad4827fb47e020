import { type FocusEvent, type KeyboardEvent, type RefObject, useEffect, useRef } from "react";

/** What the arrow keys stop at: a visit or a free cell. Its value is its minute. */
const STOP = "[data-stop]";

function stopsIn(parent: Element | null | undefined): HTMLElement[] {
  const stops = [...(parent?.querySelectorAll<HTMLElement>(STOP) ?? [])];
  return stops.sort((a, b) => minuteOf(a) - minuteOf(b));
}

function minuteOf(stop: HTMLElement): number {
  return Number(stop.dataset.stop);
}

function nearest(stops: HTMLElement[], minute: number): HTMLElement | undefined {
  return stops.sort((a, b) => Math.abs(minuteOf(a) - minute) - Math.abs(minuteOf(b) - minute))[0];
}

function neighbour(frame: Element, stop: HTMLElement, key: string): HTMLElement | undefined {
  const column = stop.closest("[data-column]")!;
  const own = stopsIn(column);
  const index = own.indexOf(stop);
  if (key === "ArrowUp" || key === "ArrowDown") return own[index + (key === "ArrowUp" ? -1 : 1)];
  if (key === "Home" || key === "End") return own.at(key === "Home" ? 0 : -1);
  if (key !== "ArrowLeft" && key !== "ArrowRight") return undefined;
  const columns = [...frame.querySelectorAll(`[data-column]:has(${STOP})`)];
  const next = columns[columns.indexOf(column) + (key === "ArrowLeft" ? -1 : 1)];
  return nearest(stopsIn(next), minuteOf(stop));
}

interface Roving {
  onFocus(event: FocusEvent): void;
  onKeyDown(event: KeyboardEvent): void;
}

/**
 * Makes the grid one stop of the Tab key, with the arrow keys inside it. Focus follows a visit that
 * moves to another column, and falls on what is nearest when its element has gone.
 */
export function useRoving(frame: RefObject<HTMLElement | null>, startMinute: number): Roving {
  const last = useRef<{ stop: HTMLElement; column: Element }>(null);

  function makeCurrent(stop: HTMLElement): void {
    if (last.current) last.current.stop.tabIndex = -1;
    stop.tabIndex = 0;
    last.current = { stop, column: stop.closest("[data-column]")! };
  }

  useEffect(() => {
    const gone = last.current;
    if (gone?.stop.isConnected) return;
    const visitId = gone?.stop.dataset.visit;
    const same = frame.current?.querySelector<HTMLElement>(`[data-visit="${visitId}"]`);
    const first = frame.current?.querySelector(`[data-column]:has(${STOP})`);
    const column = gone?.column.isConnected ? gone.column : first;
    const stop = same ?? nearest(stopsIn(column), gone ? minuteOf(gone.stop) : startMinute);
    if (!stop) return;
    const hadFocus = gone?.stop.dataset.focused && document.activeElement === document.body;
    makeCurrent(stop);
    if (hadFocus) stop.focus({ preventScroll: true });
  });

  return {
    onFocus({ target }) {
      if (!(target instanceof HTMLElement) || !target.matches(STOP)) return;
      target.dataset.focused = "true";
      makeCurrent(target);
    },
    onKeyDown(event) {
      const { target, currentTarget, key } = event;
      if (!(target instanceof HTMLElement) || !target.matches(STOP)) return;
      const next = neighbour(currentTarget, target, key);
      if (next || key.startsWith("Arrow")) event.preventDefault();
      next?.focus();
    },
  };
}

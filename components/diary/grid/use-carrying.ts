import { type KeyboardEvent, type PointerEvent, useEffect, useRef, useState } from "react";
import type { Column } from "@/lib/diary/columns";
import type { Entry } from "@/lib/diary/schema";
import { SNAP_MINUTES } from "@/lib/diary/vocabulary";
import type { Span } from "@/lib/platform/time/spans";

/** A visit on its way to another place in the grid. */
export interface Carried {
  visit: Entry;
  columnKey: string;
  minute: number;
  byKeys?: boolean;
}

export interface Carrying {
  carried: Carried | null;
  /** These take the visit where it lies now. */
  onPointerDown(event: PointerEvent, from: Carried): void;
  onKeyDown(event: KeyboardEvent, from: Carried): void;
  putBack(): void;
  /** A drag that ends on its own visit is followed by a click, which means nothing. */
  hasJustDragged(): boolean;
}

const DRAG_FROM_PX = 5;
const EDGE_PX = 56;
const SCROLL_PX = 14;
const LONG_STEP_MINUTES = 30;
const DOWN: Record<string, number> = { ArrowUp: -1, ArrowDown: 1 };
const RIGHT: Record<string, number> = { ArrowLeft: -1, ArrowRight: 1 };

function scrollAtEdges(frame: Element, { clientX, clientY }: MouseEvent): void {
  const { top, bottom, left, right } = frame.getBoundingClientRect();
  const push = (at: number, low: number, high: number): number =>
    SCROLL_PX * (Number(at > high - EDGE_PX / 2) - Number(at < low + EDGE_PX));
  frame.scrollBy(push(clientX, left, right), push(clientY, top, bottom));
}

/** Moving by mouse or pen, and by keys. A finger scrolls the grid, and moves from the visit's sheet. */
export function useCarrying(
  columns: readonly Column[],
  axis: Span,
  onDrop: (carried: Carried) => void,
): Carrying {
  const [carried, setCarried] = useState<Carried | null>(null);
  const draggedAt = useRef(-Infinity);
  const drag = useRef<AbortController>(null);
  const drop = useRef(onDrop);
  useEffect(() => {
    drop.current = onDrop;
  });
  useEffect(() => () => drag.current?.abort(), []);

  function snap(minute: number): number {
    const snapped = Math.round(minute / SNAP_MINUTES) * SNAP_MINUTES;
    return Math.max(axis.start, Math.min(axis.end - SNAP_MINUTES, snapped));
  }

  function pointAt({ clientX, clientY }: MouseEvent): Omit<Carried, "visit"> | null {
    const under = document.elementFromPoint(clientX, clientY);
    const column = under?.closest<HTMLElement>("[data-column]");
    if (!column) return null;
    const { top, height } = column.getBoundingClientRect();
    const minute = axis.start + ((clientY - top) / height) * (axis.end - axis.start);
    return { columnKey: column.dataset.column!, minute };
  }

  function onPointerDown(down: PointerEvent, from: Carried): void {
    const grip = pointAt(down.nativeEvent);
    if (down.pointerType === "touch" || down.button !== 0 || !grip) return;
    const frame = down.currentTarget.closest("[data-frame]")!;
    drag.current?.abort();
    const { signal } = (drag.current = new AbortController());
    let isDragging = false;
    let target: Carried | null = null;

    function follow(event: MouseEvent): void {
      const distance = Math.hypot(event.clientX - down.clientX, event.clientY - down.clientY);
      isDragging ||= distance >= DRAG_FROM_PX;
      if (!isDragging) return;
      scrollAtEdges(frame, event);
      const at = pointAt(event);
      target = at && { ...from, ...at, minute: snap(from.minute + at.minute - grip!.minute) };
      setCarried(target);
    }

    function finish(isDropped: boolean): void {
      drag.current?.abort();
      setCarried(null);
      if (isDragging) draggedAt.current = performance.now();
      if (isDropped && target) drop.current(target);
    }

    addEventListener("pointermove", follow, { signal });
    addEventListener("pointerup", () => finish(true), { signal });
    addEventListener("pointercancel", () => finish(false), { signal });
    addEventListener("keydown", ({ key }) => key === "Escape" && finish(false), { signal });
  }

  function onKeyDown(event: KeyboardEvent, from: Carried): void {
    const { key, shiftKey, ctrlKey, metaKey, altKey } = event;
    if (ctrlKey || metaKey || altKey || key === "Tab") return;
    if (!carried?.byKeys && key.toLowerCase() !== "m") return;
    event.preventDefault();
    event.stopPropagation();
    if (!carried?.byKeys) return setCarried({ ...from, byKeys: true });
    if (key === "Enter" || key === "Escape") {
      setCarried(null);
      if (key === "Enter") onDrop(carried);
      return;
    }
    const index = columns.findIndex((column) => column.key === carried.columnKey);
    const columnKey = columns[index + (RIGHT[key] ?? 0)]?.key ?? carried.columnKey;
    const step = (DOWN[key] ?? 0) * (shiftKey ? LONG_STEP_MINUTES : SNAP_MINUTES);
    setCarried({
      ...carried,
      columnKey,
      minute: step ? snap(carried.minute + step) : carried.minute,
    });
  }

  return {
    ...{ carried, onPointerDown, onKeyDown },
    putBack: () => setCarried((last) => (last?.byKeys ? null : last)),
    hasJustDragged: () => performance.now() - draggedAt.current < 100,
  };
}

import { v7 as newId } from "uuid";
import type { Suspension } from "@/lib/dosing/schema";
import { toIso } from "@/lib/platform/time/zone";
import type { SuspensionChange } from "@/lib/suspensions/schema";
import type { Reversible } from "./answers";
import type { ApiRequest, Write } from "./writes";

interface Target {
  patientId: string;
  /** What the list of unsent writes calls it. */
  label: string;
}

/** `shows` is the suspension whole, since `overlay` puts it in the place of the stored one. */
function write(
  target: Target,
  itemId: string,
  shows: Suspension | null,
  request: ApiRequest,
): Write {
  return { ...target, kind: "item", collection: "suspensions", itemId, shows, request };
}

function change(target: Target, suspension: Suspension, body: SuspensionChange): Write {
  const { id } = suspension;
  const path = `/patients/${target.patientId}/suspensions/${id}`;
  const request = { method: "PATCH", path, body: { ...body, mutationId: newId() } };
  return write(target, id, body.withdrawn ? null : suspension, request);
}

export function addSuspension(target: Target, input: Omit<Suspension, "id">): Reversible {
  const body = { ...input, id: newId() };
  const request = { method: "POST", path: `/patients/${target.patientId}/suspensions`, body };
  return {
    writes: [write(target, body.id, body, request)],
    reverse: () => [change(target, body, { withdrawn: true })],
  };
}

export function withdrawSuspension(target: Target, suspension: Suspension): Reversible {
  return {
    writes: [change(target, suspension, { withdrawn: true })],
    reverse: () => [change(target, suspension, { withdrawn: false })],
  };
}

/** An end that is not after the start leaves nothing of the suspension. */
export function moveEnd(target: Target, suspension: Suspension, end: number): Reversible {
  if (end <= Date.parse(suspension.from)) return withdrawSuspension(target, suspension);
  const until = end === Infinity ? null : toIso(end);
  const was = { until: suspension.until };
  return {
    writes: [change(target, { ...suspension, until }, { until, seen: was })],
    reverse: () => [change(target, suspension, { ...was, seen: { until } })],
  };
}

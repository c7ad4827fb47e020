import { authenticate } from "@/lib/platform/access/authenticate";
import { type AccountAction, holds } from "@/lib/platform/access/policy";
import type { Topic } from "./announce";
import { listen } from "./listen";
import { streams } from "./streams";

export const EVENT_STREAM = "text/event-stream";

/** It says only that something changed. What did is read through a route, which audits. */
const CHANGED = "retry: 2000\ndata: changed\n\n";
const HEARTBEAT = ":\n\n";
/** Shorter than a proxy's patience with a silent connection. */
const HEARTBEAT_MS = 20_000;
const HEADERS = { "content-type": EVENT_STREAM, "x-accel-buffering": "no" };

type Check = () => Promise<boolean>;

/** Whether the sender of a request is still signed in, and still holds a permission. */
export function stillHolds(request: Request, action: AccountAction): Check {
  return async () => {
    const actor = await authenticate(request);
    return actor !== null && holds(actor.roles, action);
  };
}

function openStream(signal: AbortSignal, topic: Topic, isAllowed: Check): ReadableStream {
  let controller: ReadableStreamDefaultController<Uint8Array>;

  async function send(text: string): Promise<void> {
    if (!(await isAllowed().catch(() => false))) return end();
    // A reader that has stalled has an event waiting already.
    const isRead = streams.ends.has(end) && (controller.desiredSize ?? 0) > 0;
    if (isRead) controller.enqueue(new TextEncoder().encode(text));
  }

  function release(): boolean {
    clearInterval(heartbeat);
    line.stop();
    return streams.ends.delete(end);
  }

  function end(): void {
    if (release()) controller.close();
  }

  const heartbeat = setInterval(() => send(HEARTBEAT), HEARTBEAT_MS);
  const line = listen({ topic, onChange: () => send(CHANGED), onLost: end });
  streams.ends.add(end);
  signal.addEventListener("abort", end);
  // Whatever changed before the stream began is made up for by a first event.
  void line.ready.then(() => send(CHANGED));
  return new ReadableStream<Uint8Array>(
    { start: (own) => void (controller = own), cancel: () => void release() },
    { highWaterMark: 4 },
  );
}

/**
 * Server-sent events for a topic, until the server stops or `isAllowed` fails: it is asked before
 * each event and heartbeat. A caller that does not ask for a stream gets the first event only.
 */
export function eventResponse(request: Request, topic: Topic, isAllowed: Check): Response {
  const { headers, signal } = request;
  const isWanted = headers.get("accept")?.includes(EVENT_STREAM) && !signal.aborted;
  const body = isWanted && !streams.isStopping ? openStream(signal, topic, isAllowed) : CHANGED;
  return new Response(body, { headers: HEADERS });
}

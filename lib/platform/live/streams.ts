// Next bundles each route apart from the server that must end their streams.
const shared = globalThis as { careloopStreams?: { ends: Set<() => void>; isStopping: boolean } };

/** How to end each open stream of this process. */
export const streams = (shared.careloopStreams ??= { ends: new Set(), isStopping: false });

/** A stream never finishes by itself, so a server that stops would wait for it. */
export function endStreams(): void {
  streams.isStopping = true;
  for (const end of streams.ends) end();
}

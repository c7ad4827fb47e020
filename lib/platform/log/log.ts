import pino from "pino";

/**
 * Keeps an error's kind and place and drops its message: database and parser errors quote the
 * values that they were given, and those can be health data.
 */
export function describeError(error: unknown): Record<string, unknown> {
  if (!(error instanceof Error)) return { type: typeof error };
  const heading = String(error).split("\n").length;
  const lines = (error.stack ?? "").split("\n").slice(heading);
  return {
    type: error.name,
    code: "code" in error ? error.code : undefined,
    frames: lines.filter((line) => /^\s+at /.test(line)).slice(0, 8),
  };
}

/** Writes to standard error. Pass ids, counts and `error`; never names or free text. */
export const log = pino(
  { level: process.env.LOG_LEVEL ?? "info", base: null, serializers: { error: describeError } },
  process.stderr,
);

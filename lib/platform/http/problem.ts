export type ProblemStatus = 400 | 401 | 403 | 404 | 409 | 413 | 415 | 422 | 429 | 500 | 503;

/**
 * A refusal that the caller may see. `code` is stable: screens translate it, programs switch on
 * it. The message becomes the `detail` of an RFC 9457 answer, and `extra` its further members.
 */
export class Problem extends Error {
  constructor(
    readonly status: ProblemStatus,
    readonly code: string,
    detail: string,
    readonly extra: Record<string, unknown> = {},
  ) {
    super(detail);
    this.name = "Problem";
  }
}

/** The same answer for what does not exist and for what is out of the caller's reach. */
export function notFound(thing: string): Problem {
  return new Problem(404, "notFound", `There is no such ${thing}.`);
}

export function invalid(detail: string): Problem {
  return new Problem(422, "invalid", detail);
}

/** A client-made id that belongs to another record. It says nothing of what has it. */
export function idInUse(): Problem {
  return new Problem(409, "idInUse", "That id is in use. Make a new one.");
}

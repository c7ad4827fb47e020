/** Why something did not work: a problem's `code`, or "offline" when nothing answered. */
export interface Failure {
  code: string;
  /** The field at fault, where the server named one. */
  field?: string;
  retryAfter?: number;
  attemptsLeft?: number;
}

export class RequestFailed extends Error {
  constructor(readonly failure: Failure) {
    super(failure.code);
  }
}

export function failureOf(error: unknown): Failure {
  return error instanceof RequestFailed ? error.failure : { code: "unknown" };
}

const PATIENCE_MS = 20_000;

/** For calls that are never queued, and whose every refusal a form has to explain. */
export async function request<T = void>(method: string, path: string, body?: object): Promise<T> {
  const response = await fetch(path, {
    method,
    headers: body && { "content-type": "application/json" },
    body: body && JSON.stringify(body),
    signal: AbortSignal.timeout(PATIENCE_MS),
  }).catch(() => Promise.reject(new RequestFailed({ code: "offline" })));
  if (response.ok) return (response.status === 204 ? undefined : await response.json()) as T;
  const problem = await response.json().catch(() => ({}));
  const { code = "unknown", errors, retryAfter, attemptsLeft } = problem;
  throw new RequestFailed({ code, field: errors?.[0]?.field, retryAfter, attemptsLeft });
}

import { STATUS_CODES } from "node:http";
import { log } from "@/lib/platform/log/log";
import { Problem } from "./problem";

const NO_STORE = { "cache-control": "no-store" };

/** The answer of a POST that makes something: 201 the first time, 200 for a replay. */
export class Made<T> {
  constructor(
    readonly value: T,
    readonly isNew: boolean = true,
  ) {}
}

/** A file as an answer. `name` is the program's own ASCII: a browser keeps names in its history. */
export function fileResponse(body: Uint8Array | string, type: string, name?: string): Response {
  const headers = new Headers({ "content-type": type });
  if (name) headers.set("content-disposition", `attachment; filename="${name}"`);
  // An uploaded file that is opened by its address must run nothing in this origin.
  headers.set("content-security-policy", "default-src 'none'; sandbox");
  return new Response(body as BodyInit, { headers });
}

export function respond(result: unknown): Response {
  if (result === undefined) return new Response(null, { status: 204, headers: NO_STORE });
  if (result instanceof Response) {
    result.headers.set("cache-control", NO_STORE["cache-control"]);
    return result;
  }
  if (result instanceof Made) {
    return Response.json(result.value, { status: result.isNew ? 201 : 200, headers: NO_STORE });
  }
  return Response.json(result, { headers: NO_STORE });
}

export function respondToError(error: unknown, operation: string): Response {
  if (!(error instanceof Problem)) {
    log.error({ error, operation }, "request failed");
    const detail = "Something went wrong on the server. Try again.";
    return respondToError(new Problem(500, "serverError", detail), operation);
  }
  const { status, code, message, extra } = error;
  const headers = new Headers({ ...NO_STORE, "content-type": "application/problem+json" });
  if (status === 401) headers.set("www-authenticate", "Bearer");
  if (extra.retryAfter !== undefined) headers.set("retry-after", String(extra.retryAfter));
  const body = { type: "about:blank", title: STATUS_CODES[status], status, code, detail: message };
  return new Response(JSON.stringify({ ...body, ...extra }), { status, headers });
}

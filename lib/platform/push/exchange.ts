import type { IncomingHttpHeaders, OutgoingHttpHeaders } from "node:http";
import { type ClientHttp2Session, constants } from "node:http2";
import { type Agent, request } from "node:https";

export interface Post {
  url: URL;
  headers: OutgoingHttpHeaders;
  body: Buffer;
}

export interface Answer {
  status: number;
  retryAfter: string | undefined;
}

/** One request under way. `answer` is null if it ends without one. Redirects are not followed. */
export interface Exchange {
  answer: Promise<Answer | null>;
  abort(): void;
}

function toAnswer(status: number | undefined, headers: IncomingHttpHeaders): Answer | null {
  return status ? { status, retryAfter: headers["retry-after"] } : null;
}

/** A failure shows as an end with no answer, so the error itself adds nothing. */
export function ignore(): void {}

export function postHttp2(session: ClientHttp2Session, { url, headers, body }: Post): Exchange {
  const path = url.pathname + url.search;
  const stream = session.request({ ":method": "POST", ":path": path, ...headers });
  const answer = new Promise<Answer | null>((resolve) => {
    let got: Answer | null = null;
    stream.on("response", (received) => (got = toAnswer(received[":status"], received)));
    stream.on("error", ignore).on("close", () => resolve(got));
  });
  stream.resume().end(body);

  function abort(): void {
    stream.close(constants.NGHTTP2_CANCEL);
    stream.destroy();
    // The connection may be dead without knowing it. Closing lets its other streams finish.
    session.close();
  }
  return { answer, abort };
}

export function postHttp1(agent: Agent, { url, headers, body }: Post): Exchange {
  const sent = request(url, { method: "POST", headers, agent });
  const answer = new Promise<Answer | null>((resolve) => {
    let got: Answer | null = null;
    sent.on("response", (response) => {
      got = toAnswer(response.statusCode, response.headers);
      response.on("error", ignore).resume();
    });
    sent.on("error", ignore).on("close", () => resolve(got));
  });
  sent.end(body);
  return { answer, abort: () => void sent.destroy() };
}

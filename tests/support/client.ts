/* eslint-disable @typescript-eslint/no-explicit-any -- a test names a type only where it helps */

export interface Answer<Body> {
  status: number;
  headers: Headers;
  /** Parsed when it is JSON, else the text. */
  body: Body;
}

export function serverUrl() {
  const url = process.env.TEST_SERVER_URL;
  if (!url) throw new Error("No server: put this test in tests/api or tests/e2e, or useServer().");
  return url;
}

/** Calls the server with a bearer token, or as nobody. It never throws on a status. */
export function client(token?: string, baseUrl?: string) {
  async function send<Body = any>(
    method: string,
    path: string,
    body?: unknown,
    headers: Record<string, string> = {},
  ): Promise<Answer<Body>> {
    const isFile = body instanceof Blob;
    const response = await fetch((baseUrl ?? serverUrl()) + path, {
      method,
      redirect: "manual",
      body: body === undefined || isFile ? body : JSON.stringify(body),
      headers: {
        ...(token && { authorization: `Bearer ${token}` }),
        ...(body !== undefined && { "content-type": isFile ? body.type : "application/json" }),
        ...headers,
      },
    });
    const text = await response.text();
    const isJson = text && /json/.test(response.headers.get("content-type") ?? "");
    const { status } = response;
    return { status, headers: response.headers, body: isJson ? JSON.parse(text) : text };
  }

  return {
    send,
    get: <Body = any>(path: string) => send<Body>("GET", path),
    post: <Body = any>(path: string, body?: unknown) => send<Body>("POST", path, body),
    put: <Body = any>(path: string, body?: unknown) => send<Body>("PUT", path, body),
    patch: <Body = any>(path: string, body?: unknown) => send<Body>("PATCH", path, body),
    delete: <Body = any>(path: string) => send<Body>("DELETE", path),
  };
}

export type Client = ReturnType<typeof client>;

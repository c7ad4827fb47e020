import { once } from "node:events";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { createSecureServer, type Http2ServerRequest, type Http2ServerResponse } from "node:http2";
import { createServer } from "node:https";
import type { AddressInfo, Socket } from "node:net";
import { tmpdir } from "node:os";
import path from "node:path";
import { loopbackCertificate } from "./push-certificate";
import { PushDevice } from "./push-device";

export interface PushServiceOptions {
  /** Speak nothing but HTTP/1.1. */
  http1Only?: boolean;
  /** Accept first and check when a push is read, so that a benchmark times the sender alone. */
  checkLater?: boolean;
  /** Share another service's certificate, so that one sender trusts both. */
  certificate?: { key: string; cert: string };
}

/** A Web Push service on loopback, with TLS and HTTP/2. Start a server with its `env`. */
export async function startPushService(options: PushServiceOptions = {}) {
  const certificate = options.certificate ?? (await loopbackCertificate());
  const devices = new Map<string, PushDevice>();
  const sockets = new Set<Socket>();

  function answer(request: Http2ServerRequest, response: Http2ServerResponse, body: Buffer) {
    const device = devices.get(request.url);
    if (!device || request.method !== "POST") return response.writeHead(404).end();
    const { headers, httpVersion } = request;
    const push = { at: Date.now(), headers, httpVersion, body };
    device.requests.push(push);
    const fault = options.checkLater ? null : device.faultOf(push);
    if (fault) return response.writeHead(fault.status).end(fault.cause);

    const reply = device.replies.shift() ?? device.reply;
    if (reply === "hang") return;
    if (reply === "drop") return sockets.forEach((socket) => socket.destroy());
    const full = typeof reply === "number" ? { status: reply, headers: {} } : reply;
    if (full.status < 300) device.accepted.push(push);
    response.writeHead(full.status, full.headers).end();
  }

  // Google's service allows 100 streams on a connection.
  const http2 = { ...certificate, allowHTTP1: true, settings: { maxConcurrentStreams: 100 } };
  const server = options.http1Only ? createServer(certificate) : createSecureServer(http2);
  server.on("request", (request: Http2ServerRequest, response: Http2ServerResponse) => {
    const chunks: Buffer[] = [];
    request.on("data", (chunk: Buffer) => chunks.push(chunk));
    request.on("end", () => request.aborted || answer(request, response, Buffer.concat(chunks)));
  });
  server.on("connection", (socket: Socket) => {
    sockets.add(socket.once("close", () => sockets.delete(socket)));
  });
  await once(server.listen(0, "127.0.0.1"), "listening");

  const host = `127.0.0.1:${(server.address() as AddressInfo).port}`;
  const folder = mkdtempSync(path.join(tmpdir(), "careloop-push-"));
  const certificateFile = path.join(folder, "certificate.pem");
  writeFileSync(certificateFile, certificate.cert);

  return {
    host,
    certificate,
    env: { PUSH_ALLOWED_HOSTS: host, NODE_EXTRA_CA_CERTS: certificateFile },
    /** With `serverKey`, pushes signed with any other key get 403, as from a real service. */
    subscribe(serverKey?: string) {
      const device = new PushDevice(`https://${host}`, serverKey);
      devices.set(device.path, device);
      return device;
    },
    async stop() {
      sockets.forEach((socket) => socket.destroy());
      await new Promise((resolve) => server.close(resolve));
      rmSync(folder, { recursive: true, force: true });
    },
  };
}

export type PushService = Awaited<ReturnType<typeof startPushService>>;

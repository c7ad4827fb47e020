import { createServer, type RequestListener } from "node:http";
import { type AddressInfo, isIPv6 } from "node:net";
import { ROOT } from "@/bin/places.mjs";
import { listen } from "@/bin/preflight.mjs";
import { endStreams } from "@/lib/platform/live/streams";
import { log } from "@/lib/platform/log/log";
import { clientAddress, trustedProxies } from "./client-address";

const DRAIN_MS = 5000;
/** Longer than a proxy keeps an idle connection, or it would send into one that is closing. */
const KEEP_ALIVE_MS = 125_000;

export interface WebServer {
  /** Where a browser on this machine finds it. */
  browserUrl: string;
  /** Where this process reaches it. */
  localUrl: string;
  /** Loads the built app. Until then, every request is answered with 503. */
  serveApp(): Promise<void>;
  /** Lets the requests under way finish. */
  close(): Promise<void>;
}

const answerStarting: RequestListener = (_, response) => {
  response.writeHead(503, { "content-type": "text/plain", "retry-after": "2", refresh: "2" });
  response.end("Careloop is starting.\n");
};

async function loadApp(port: number, proxies: number): Promise<RequestListener> {
  // Next reports on standard output, which is kept for the address.
  console.log = console.info = console.error;
  // Next and its plug-ins look for files from the working directory.
  process.chdir(ROOT);
  const { default: next } = await import("next");
  const app = next({ dir: ROOT, dev: false, hostname: "localhost", port });
  await app.prepare();
  const handle = app.getRequestHandler();
  return (request, response) => {
    // Overwritten, because the rate limiter believes it.
    request.headers["x-careloop-client"] = clientAddress(request, proxies);
    handle(request, response).catch((error: unknown) => {
      log.error({ error }, "request failed");
      response.destroy();
    });
  };
}

function urlsOf({ address, port }: AddressInfo): Pick<WebServer, "browserUrl" | "localUrl"> {
  const local = address === "0.0.0.0" || address === "::" ? "127.0.0.1" : address;
  const localUrl = `http://${isIPv6(local) ? `[${local}]` : local}:${port}`;
  return { localUrl, browserUrl: localUrl.replace("//127.0.0.1:", "//localhost:") };
}

/** Takes the port at once, so that a busy one is reported before any slow work. */
export async function openWebServer(host: string, port: number): Promise<WebServer> {
  const proxies = trustedProxies();
  let answer = answerStarting;
  const server = createServer({ keepAliveTimeout: KEEP_ALIVE_MS }, (request, response) =>
    answer(request, response),
  );
  await listen(server, host, port);
  const address = server.address() as AddressInfo;
  return {
    ...urlsOf(address),
    async serveApp() {
      answer = await loadApp(address.port, proxies);
    },
    async close() {
      endStreams();
      const sweep = setInterval(() => server.closeIdleConnections(), 50);
      const cutOff = setTimeout(() => server.closeAllConnections(), DRAIN_MS);
      await new Promise((resolve) => server.close(resolve));
      clearInterval(sweep);
      clearTimeout(cutOff);
    },
  };
}

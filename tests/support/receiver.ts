import { once } from "node:events";
import { createServer, type IncomingHttpHeaders } from "node:http";
import type { AddressInfo } from "node:net";
import { text } from "node:stream/consumers";

/** A scheduler's end of a webhook, on loopback. It answers with `replies`, and then with 204. */
export async function startReceiver() {
  const requests: { headers: IncomingHttpHeaders; body: string }[] = [];
  const replies: (number | "hang")[] = [];
  let connections = 0;
  const server = createServer(async (request, response) => {
    requests.push({ headers: request.headers, body: await text(request) });
    const reply = replies.shift() ?? 204;
    if (reply !== "hang") response.writeHead(reply, { location: "/elsewhere" }).end();
  });
  server.on("connection", () => connections++);
  await once(server.listen(0, "127.0.0.1"), "listening");
  const { port } = server.address() as AddressInfo;
  return {
    requests,
    replies,
    port,
    host: `127.0.0.1:${port}`,
    connections: () => connections,
    stop() {
      server.closeAllConnections();
      server.close();
    },
  };
}

import { type ClientHttp2Session, connect as connectHttp2 } from "node:http2";
import { Agent } from "node:https";
import { isIP } from "node:net";
import { connect as connectTls, type TLSSocket } from "node:tls";
import { log } from "@/lib/platform/log/log";
import { type Answer, type Exchange, ignore, type Post, postHttp1, postHttp2 } from "./exchange";

export interface TransportOptions {
  /** The longest that one push may take, connecting included. */
  timeout: number;
  /** Authorities to trust in place of Node's own and those of NODE_EXTRA_CA_CERTS. */
  ca?: string;
}

/** The least that HTTP/2 recommends a server to allow, and what Google allows. */
const STREAMS_PER_CONNECTION = 100;
/** Routers forget a quiet connection without telling either end. */
const IDLE_LIMIT = 60_000;

interface Connection {
  socket: TLSSocket;
  /** Settles once it is known what the other end speaks. Null means that it was not reached. */
  ready: Promise<ClientHttp2Session | "http1" | null>;
  session?: ClientHttp2Session;
  streams: number;
}

/** The connections to one push service: HTTP/2, or HTTP/1.1 if that is all that it speaks. */
export class Origin {
  private readonly connections = new Set<Connection>();
  private agent: Agent | undefined;

  constructor(
    private readonly url: URL,
    private readonly options: TransportOptions,
  ) {}

  /** Null if no answer came in time. */
  async post(post: Post): Promise<Answer | null> {
    const deadline = performance.now() + this.options.timeout;
    if (this.agent) return within(deadline, postHttp1(this.agent, post));
    const connection = [...this.connections].find(hasRoom) ?? this.connect();
    connection.streams++;
    try {
      const session = await connection.ready;
      if (session === "http1") return await within(deadline, postHttp1(this.fallBack(), post));
      if (!session || session.closed || session.destroyed) return null;
      return await within(deadline, postHttp2(session, post));
    } finally {
      connection.streams--;
    }
  }

  close(): void {
    for (const { session, socket } of this.connections) (session ?? socket).destroy();
    this.agent?.destroy();
  }

  private fallBack(): Agent {
    const { ca } = this.options;
    return (this.agent ??= new Agent({ ca, keepAlive: true, timeout: IDLE_LIMIT }));
  }

  private connect(): Connection {
    const host = this.url.hostname.replace(/^\[|\]$/g, "");
    const socket = connectTls({
      host,
      port: Number(this.url.port || 443),
      servername: isIP(host) ? undefined : host,
      ALPNProtocols: ["h2", "http/1.1"],
      ca: this.options.ca,
    });
    const timer = setTimeout(() => socket.destroy(), this.options.timeout);
    const ready: Connection["ready"] = new Promise((resolve) => {
      socket.on("error", (error) => log.warn({ error, host }, "push connection failed"));
      socket.once("close", () => resolve(null));
      socket.once("secureConnect", () => resolve(this.adopt(connection)));
    });
    const connection: Connection = { socket, ready, streams: 0 };
    void ready.then(() => clearTimeout(timer));
    socket.once("close", () => this.connections.delete(connection));
    this.connections.add(connection);
    return connection;
  }

  private adopt(connection: Connection): ClientHttp2Session | "http1" {
    const { socket } = connection;
    if (socket.alpnProtocol !== "h2") {
      socket.destroy();
      return "http1";
    }
    const session = connectHttp2(this.url.origin, { createConnection: () => socket });
    session.on("error", ignore).setTimeout(IDLE_LIMIT, () => session.destroy());
    return (connection.session = session);
  }
}

function hasRoom({ socket, session, streams }: Connection): boolean {
  if (socket.destroyed || session?.closed || session?.destroyed) return false;
  return streams < STREAMS_PER_CONNECTION;
}

async function within(deadline: number, { answer, abort }: Exchange): Promise<Answer | null> {
  const timer = setTimeout(abort, Math.ceil(deadline - performance.now()));
  return answer.finally(() => clearTimeout(timer));
}

import { once } from "node:events";
import type { AddressInfo } from "node:net";
import { text } from "node:stream/consumers";
import { SMTPServer } from "smtp-server";

export interface Letter {
  to: string[];
  text: string;
  link: string;
}

function decodeQuotedPrintable(raw: string) {
  const joined = raw.replace(/=\r\n/g, "").replaceAll("%", "%25");
  return decodeURIComponent(joined.replace(/=([0-9A-F]{2})/g, "%$1"));
}

/** A mail server on loopback. Start Careloop with its `env`. */
export async function startMailbox() {
  const letters: Letter[] = [];
  let gate = Promise.resolve();
  const server = new SMTPServer({
    authOptional: true,
    disableReverseLookup: true,
    disabledCommands: ["STARTTLS"],
    onConnect: (_session, accept) => void gate.then(() => accept()),
    async onData(stream, { envelope }, done) {
      const raw = await text(stream);
      const body = raw.slice(raw.indexOf("\r\n\r\n"));
      const plain = /quoted-printable/.test(raw) ? decodeQuotedPrintable(body) : body;
      const to = envelope.rcptTo.map(({ address }) => address);
      letters.push({ to, text: plain, link: /^https?:\S+/m.exec(plain)?.[0] ?? "" });
      done();
    },
  });
  const listener = server.listen(0, "127.0.0.1");
  await once(listener, "listening");

  return {
    env: { SMTP_URL: `smtp://127.0.0.1:${(listener.address() as AddressInfo).port}` },
    lettersTo: (email: string) => letters.filter(({ to }) => to.includes(email)),
    /** Greets nobody until the returned function is called. */
    hold() {
      let release = () => {};
      gate = new Promise((resolve) => (release = resolve));
      return release;
    },
    stop: () => new Promise<void>((resolve) => server.close(resolve)),
  };
}

export type Mailbox = Awaited<ReturnType<typeof startMailbox>>;

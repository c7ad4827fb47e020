import { encrypt } from "web-push";

/** About 75 MB. */
export const MOST_ENVELOPES = 50_000;

export interface BrowserKeys {
  p256dh: string;
  auth: string;
}

interface Envelope {
  /** Whom it is for and what it says. */
  contents: string;
  body: Buffer;
  keptUntil: number;
}

function close({ p256dh, auth }: BrowserKeys, text: string): Buffer {
  return encrypt(p256dh, auth, text, "aes128gcm").cipherText;
}

/** Encrypting is half the cost of a push, so it can be done ahead. Each push has its own key. */
export class Envelopes {
  private readonly ready = new Map<string, Envelope>();

  prepare(id: string, keys: BrowserKeys, text: string, keptUntil: number): void {
    if (this.ready.size >= MOST_ENVELOPES) return;
    const contents = keys.p256dh + keys.auth + text;
    this.ready.set(id, { contents, body: close(keys, text), keptUntil });
  }

  /** The prepared one if it says exactly this to exactly this browser, or else a new one. */
  take(id: string, keys: BrowserKeys, text: string): Buffer {
    const envelope = this.ready.get(id);
    this.ready.delete(id);
    return envelope?.contents === keys.p256dh + keys.auth + text
      ? envelope.body
      : close(keys, text);
  }

  /** Forgets those that were not needed after all, or that another worker sent. */
  forgetOld(now: number): void {
    for (const [id, { keptUntil }] of this.ready) if (keptUntil < now) this.ready.delete(id);
  }
}

import { createECDH, randomBytes, randomUUID } from "node:crypto";
import type { IncomingHttpHeaders } from "node:http";
import { setTimeout as sleep } from "node:timers/promises";
import type { PushMessage } from "@/lib/reminders/message";
import { decrypt, requestFault, vapidFault } from "./push-checks";

export interface PushRequest {
  at: number;
  httpVersion: string;
  headers: IncomingHttpHeaders;
  body: Buffer;
}

export interface ReceivedPush extends PushRequest {
  /** The plaintext, as a browser hands it to the service worker. */
  text: string;
  message: PushMessage;
}

export type Reply = number | "hang" | "drop" | { status: number; headers: Record<string, string> };

/** One browser's subscription, as the push service and that browser see it. */
export class PushDevice {
  readonly path = `/push/${randomUUID()}`;
  /** What the browser's `subscription.toJSON()` gives. */
  readonly subscription;
  /** Every request, whatever it was answered. */
  readonly requests: PushRequest[] = [];
  readonly accepted: PushRequest[] = [];
  /** Answers for the next requests. When they are used up, `reply` holds. */
  readonly replies: Reply[] = [];
  reply: Reply = 201;
  private readonly curve = createECDH("prime256v1");
  private handedOut = 0;

  constructor(
    private readonly origin: string,
    readonly serverKey?: string,
  ) {
    const p256dh = this.curve.generateKeys("base64url");
    const keys = { p256dh, auth: randomBytes(16).toString("base64url") };
    this.subscription = { endpoint: origin + this.path, expirationTime: null, keys };
  }

  faultOf({ headers, body }: PushRequest) {
    const { origin, serverKey } = this;
    return vapidFault(headers.authorization, origin, serverKey) ?? requestFault(headers, body);
  }

  /** Checks and decrypts a request. */
  read(request: PushRequest): ReceivedPush {
    const fault = this.faultOf(request);
    if (fault) throw new Error(`A push service would answer ${fault.status}: ${fault.cause}`);
    const text = decrypt(request.body, this.curve, this.subscription.keys.auth);
    return { ...request, text, message: JSON.parse(text) };
  }

  /** All that was accepted so far. */
  received() {
    return this.accepted.map((request) => this.read(request));
  }

  /** Waits for the first accepted push that this method has not yet returned. */
  async next(timeout = 90_000) {
    const deadline = Date.now() + timeout;
    while (this.accepted.length <= this.handedOut) {
      if (Date.now() > deadline) throw new Error(`No push in ${timeout} ms`);
      await sleep(20);
    }
    return this.read(this.accepted[this.handedOut++]!);
  }
}

import { createHash } from "node:crypto";
import { config } from "@/lib/platform/config/config";
import { type BrowserKeys, Envelopes } from "./envelopes";
import { isPushEndpoint } from "./hosts";
import { Origin, type TransportOptions } from "./origin";
import { VapidTokens } from "./vapid";
import { type Verdict, verdictOf } from "./verdict";

export const PUSH_TIMEOUT = 10_000;
const TOPIC_LENGTH = 32;

export interface PushTarget extends BrowserKeys {
  endpoint: string;
}

export interface Push {
  /** Under which it may have been encrypted ahead. */
  id: string;
  /** At most 3,993 bytes. */
  text: string;
  /** A push that still waits at the service is replaced by a later one with the same tag. */
  tag: string;
  ttlSeconds: number;
}

export interface PushResult {
  verdict: Verdict;
  status: number | null;
  retryAfter?: string;
}

/** The service reads the topic, so the browser's secret keeps it from guessing the tag. */
function topicOf(tag: string, { auth }: PushTarget): string {
  return createHash("sha256").update(auth).update(tag).digest("base64url").slice(0, TOPIC_LENGTH);
}

/** Encrypts and sends Web Push messages, keeping connections and signed tokens for reuse. */
export class PushClient {
  readonly envelopes = new Envelopes();
  private readonly origins = new Map<string, Origin>();
  private readonly tokens = new VapidTokens();
  private readonly allowedHosts = config.pushAllowedHosts;

  constructor(private readonly options: Partial<TransportOptions> = {}) {}

  async send(target: PushTarget, push: Push): Promise<PushResult> {
    const url = new URL(target.endpoint);
    if (!isPushEndpoint(url, this.allowedHosts)) return { verdict: "blocked", status: null };
    const body = this.envelopes.take(push.id, target, push.text);
    const headers = {
      authorization: this.tokens.headerFor(url.origin),
      "content-encoding": "aes128gcm",
      "content-type": "application/octet-stream",
      "content-length": body.length,
      ttl: push.ttlSeconds,
      topic: topicOf(push.tag, target),
      // An idle Android phone holds back anything less for minutes.
      urgency: "high",
    };
    const answer = await this.originOf(url).post({ url, headers, body });
    const status = answer?.status ?? null;
    return { verdict: verdictOf(status), status, retryAfter: answer?.retryAfter };
  }

  close(): void {
    for (const origin of this.origins.values()) origin.close();
    this.origins.clear();
  }

  private originOf(url: URL): Origin {
    let origin = this.origins.get(url.host);
    if (!origin) {
      origin = new Origin(new URL(url.origin), { timeout: PUSH_TIMEOUT, ...this.options });
      this.origins.set(url.host, origin);
    }
    return origin;
  }
}

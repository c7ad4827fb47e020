import { PushClient } from "@/lib/platform/push/client";
import type { TransportOptions } from "@/lib/platform/push/origin";
import type { PassCounts } from "../schema";
import type { DeliveryState } from "../vocabulary";
import { dueHosts } from "./claim";
import { Lane, type LaneTools } from "./lane";
import { ringBatch } from "./ring";
import { ringNotices } from "./ring-notices";

type SendCounts = Omit<PassCounts, "planned" | "pruned">;

const COUNTED_AS: Record<DeliveryState, keyof SendCounts> = {
  accepted: "sent",
  waiting: "retrying",
  cancelled: "dropped",
  expired: "dropped",
  gone: "failed",
  refused: "failed",
  rejected: "failed",
  blocked: "failed",
};

export interface SenderOptions {
  clock?: () => number;
  transport?: Partial<TransportOptions>;
}

/** Rings what is due and sends it. Any number of these can share a database. */
export class Sender {
  readonly counts: SendCounts = { sent: 0, retrying: 0, failed: 0, dropped: 0 };
  readonly client: PushClient;
  private readonly lanes = new Map<string, Lane>();
  private readonly pending = new Set<Promise<void>>();
  private readonly tools: LaneTools;
  private isOpen = true;

  constructor({ clock = Date.now, transport }: SenderOptions, onError: (error: unknown) => void) {
    this.client = new PushClient(transport);
    this.tools = {
      clock,
      client: this.client,
      isOpen: () => this.isOpen,
      count: (outcomes) => outcomes.forEach(({ state }) => this.counts[COUNTED_AS[state]]++),
      track: (work) => {
        const tracked = work.catch(onError).finally(() => this.pending.delete(tracked));
        this.pending.add(tracked);
      },
    };
  }

  /** Starts all that is due on its way, and waits for no push service. */
  async dispatch(): Promise<void> {
    // Doses go first.
    for (const ring of [ringBatch, ringNotices]) {
      for (let hasMore = true; hasMore && this.isOpen;) {
        hasMore = await ring(this.tools.clock());
        for (const host of await dueHosts(this.tools.clock())) this.laneOf(host).wake();
      }
    }
  }

  /** Waits until all that was started is answered and recorded. */
  async settle(): Promise<void> {
    while (this.pending.size > 0) await Promise.all(this.pending);
  }

  /** Claims no more. What is under way goes on. */
  stopClaiming(): void {
    this.isOpen = false;
  }

  /** Gives what is under way some time, then cuts it off, which leaves it to be tried again. */
  async close(patience: number): Promise<void> {
    this.stopClaiming();
    const timer = setTimeout(() => this.client.close(), patience);
    await this.settle();
    clearTimeout(timer);
    this.client.close();
  }

  private laneOf(host: string): Lane {
    const lane = this.lanes.get(host) ?? new Lane(host, this.tools);
    this.lanes.set(host, lane);
    return lane;
  }
}

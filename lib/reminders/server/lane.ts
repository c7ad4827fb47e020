import { setImmediate as breathe, setTimeout as sleep } from "node:timers/promises";
import { attempt, type Outcome, type SendingTools } from "./attempt";
import { type Claim, claimDeliveries } from "./claim";
import { composerFor } from "./compose";
import type { Compose } from "./letter";
import { recordOutcomes } from "./record";

const BATCH = 100;
/** Nothing is claimed that cannot go on the wire at once, so no check goes stale in a queue. */
export const MOST_IN_FLIGHT = 500;
/** Encrypting blocks the process. This many take a few milliseconds. */
const BETWEEN_BREATHS = 20;
const GATHER_MS = 25;

export interface LaneTools extends SendingTools {
  /** Takes work that goes on in the background. */
  track(work: Promise<void>): void;
  count(outcomes: Outcome[]): void;
  isOpen(): boolean;
}

/** Sends to one push service. Each has its own lane, so a slow or dead one delays no other. */
export class Lane {
  private inFlight = 0;
  private mayHaveWork = false;
  private isClaiming = false;
  private unrecorded: Outcome[] = [];

  constructor(
    private readonly host: string,
    private readonly tools: LaneTools,
  ) {}

  wake(): void {
    this.mayHaveWork = true;
    this.pump();
  }

  private pump(): void {
    const hasRoom = this.inFlight + BATCH <= MOST_IN_FLIGHT;
    if (!this.mayHaveWork || this.isClaiming || !hasRoom || !this.tools.isOpen()) return;
    this.mayHaveWork = false;
    this.isClaiming = true;
    this.tools.track(this.claim());
  }

  private async claim(): Promise<void> {
    try {
      const claims = await claimDeliveries(this.host, BATCH, this.tools.clock());
      const compose = await composerFor(claims);
      this.mayHaveWork ||= claims.length === BATCH;
      this.inFlight += claims.length;
      // Not awaited: Postgres finds the next batch while this one is encrypted.
      this.tools.track(this.launch(claims, compose));
    } finally {
      this.isClaiming = false;
      this.pump();
    }
  }

  private async launch(claims: Claim[], compose: Compose): Promise<void> {
    const flights: Promise<void>[] = [];
    for (const [index, claim] of claims.entries()) {
      if (index % BETWEEN_BREATHS === 0) await breathe();
      flights.push(attempt(claim, compose, this.tools).then((outcome) => this.land(outcome)));
    }
    await Promise.all(flights);
  }

  private land(outcome: Outcome): void {
    this.inFlight--;
    if (this.unrecorded.push(outcome) === 1) this.tools.track(this.record());
    this.pump();
  }

  private async record(): Promise<void> {
    await sleep(GATHER_MS);
    const outcomes = this.unrecorded.splice(0);
    const store = (): Promise<void> => recordOutcomes(this.host, outcomes, this.tools.clock());
    // What is not recorded is sent again, so a deadlock or a lost connection earns a second try.
    await store().catch(store);
    this.tools.count(outcomes);
  }
}

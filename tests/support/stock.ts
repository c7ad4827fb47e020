import { randomUUID } from "node:crypto";
import type { Schedule } from "@/lib/dosing/schema";
import { toIso } from "@/lib/platform/time/zone";
import { makeEntry } from "@/lib/stock/entry";
import { outlookOf } from "@/lib/stock/outlook";
import type { NewStockEntry, StockEntry, StockSettings } from "@/lib/stock/schema";
import { DEFAULT_SETTINGS } from "@/lib/stock/vocabulary";
import { Trial } from "./regimens";

/** A medicine with a stock. Entries and dose events arrive in the order of the calls. */
export class StockTrial extends Trial {
  entries: StockEntry[] = [];
  settings: StockSettings = DEFAULT_SETTINGS;
  private arrivals = 0;

  constructor(
    schedule: Schedule,
    readonly unit = "tablet",
    zone?: string,
  ) {
    super(schedule, zone);
  }

  /** `isDated: false` is an entry that names no time, and arrives at `wall`. */
  enter(wall: string, input: NewStockEntry, isDated = true) {
    const now = this.at(wall);
    const { medicationId } = this.regimen;
    const named = { ...input, id: randomUUID(), at: isDated ? toIso(now) : undefined };
    const entry = makeEntry(named, { medicationId, sequence: ++this.arrivals, now });
    this.entries.push(entry);
    return entry.id;
  }

  count = (wall: string, quantity: number) => this.enter(wall, { kind: "count", quantity });
  undo = (replaces: string) => this.enter("2027-12-31 12:00", { kind: "undo", replaces });
  refill = (wall: string, quantity: number, expiresOn?: string) =>
    this.enter(wall, { kind: "refill", quantity, expiresOn });

  override record(...[due, action, at, more]: Parameters<Trial["record"]>) {
    return super.record(due, action, at, { sequence: ++this.arrivals, ...more });
  }

  get facts() {
    const { unit, regimen, entries, settings } = this;
    return { unit, regimen, entries, settings };
  }

  outlook(wall = "2027-01-04 00:00") {
    return outlookOf(this.facts, this.at(wall));
  }
}

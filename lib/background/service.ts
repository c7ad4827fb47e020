import type { PassCounts } from "@/lib/reminders/schema";
import { runReminderPass } from "@/lib/reminders/server/pass";
import type { SenderOptions } from "@/lib/reminders/server/sender";
import { CHORES } from "./chores";

/** Does once all that a worker does all the time. */
export function runPass(options: SenderOptions = {}): Promise<PassCounts> {
  return runReminderPass(options, CHORES);
}

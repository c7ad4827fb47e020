import assert from "node:assert/strict";
import { say } from "@/bin/messages.mjs";
import type { PushDevice } from "@/tests/support/push-device";
import type { Child } from "./child";

const CONCURRENCIES = [10, 25, 50, 100, 250];
const TRIAL_SHARE = 0.2;

/** Sends each device the very text that the worker sent it, and returns pushes a second. */
async function resend(stock: Child, devices: PushDevice[], concurrency: number) {
  const messages = devices.map((device) => {
    device.accepted.length = 1;
    return { subscription: device.subscription, text: device.received()[0]!.text };
  });
  const began = await stock.ask({ messages, concurrency });
  let ended = began + 1;
  for (const [index, device] of devices.entries()) {
    assert.equal(device.accepted.length, 2);
    const { at, text } = device.read(device.accepted[1]!);
    assert.equal(text, messages[index]!.text);
    ended = Math.max(ended, at);
  }
  const rate = (1000 * devices.length) / (ended - began);
  say(`  web-push, ${devices.length} pushes, ${concurrency} at once: ${Math.round(rate)} a second`);
  return { concurrency, rate };
}

/** Tries several concurrencies on a share of the work, then all of the work at the best one. */
export async function measureStock(stock: Child, devices: PushDevice[]) {
  const share = devices.slice(0, Math.ceil(devices.length * TRIAL_SHARE));
  const trials = [];
  for (const concurrency of CONCURRENCIES) trials.push(await resend(stock, share, concurrency));
  const best = trials.sort((a, b) => b.rate - a.rate)[0]!;
  const whole = await resend(stock, devices, best.concurrency);
  // Any doubt goes to the baseline.
  return whole.rate > best.rate ? whole : best;
}

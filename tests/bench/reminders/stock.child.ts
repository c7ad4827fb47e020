// The baseline: stock web-push, with every subscription and text in memory and no database.
import { Agent } from "node:https";
import { sendNotification } from "web-push";
import type { NewSubscription } from "@/lib/reminders/schema";

export interface StockRun {
  messages: { subscription: NewSubscription; text: string }[];
  concurrency: number;
}

const vapidDetails = {
  subject: "mailto:bench@example.com",
  publicKey: process.env.VAPID_PUBLIC_KEY!,
  privateKey: process.env.VAPID_PRIVATE_KEY!,
};
const agent = new Agent({ keepAlive: true, maxFreeSockets: Infinity });
const options = { vapidDetails, agent, TTL: 3600, urgency: "high" };

process.on("message", async ({ messages, concurrency }: StockRun) => {
  const queue = messages.values();
  const began = Date.now();
  const senders = Array.from({ length: concurrency }, async () => {
    for (const { subscription, text } of queue) await sendNotification(subscription, text, options);
  });
  await Promise.all(senders);
  process.send!(began);
});
process.once("disconnect", () => agent.destroy());
process.send!("ready");

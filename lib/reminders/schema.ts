import { z } from "zod";
import { instant, uuid } from "@/lib/platform/http/fields";
import { isAuthSecret, isBrowserKey } from "@/lib/platform/push/keys";
import { DELIVERY_STATES, MAX_ENDPOINT_LENGTH, REMINDER_KINDS } from "./vocabulary";

const base64 = z
  .string()
  .max(100)
  .regex(/^[\w+/-]+={0,2}$/, { error: "Must be base64url", abort: true });

export const newSubscriptionSchema = z.object({
  endpoint: z
    .string()
    .max(MAX_ENDPOINT_LENGTH)
    .regex(/^https:\/\/[!-~]+$/, { error: "Must be an https address", abort: true })
    .refine((endpoint) => URL.canParse(endpoint), "Must be an https address"),
  keys: z.object({
    p256dh: base64.refine(isBrowserKey, "Must be an uncompressed P-256 public key"),
    auth: base64.refine(isAuthSecret, "Must be 16 bytes"),
  }),
});

export const subscriptionSchema = z.object({
  id: uuid,
  host: z.string(),
  createdAt: instant,
  lastSeenAt: instant,
});

export const pushKeySchema = z.object({ publicKey: z.string() });

export const deliverySchema = z.object({
  id: uuid,
  subscriptionId: uuid.nullable(),
  kind: z.enum(REMINDER_KINDS),
  ringAt: instant,
  state: z.enum(DELIVERY_STATES),
  attempts: z.int(),
  status: z.int().nullable().describe("The push service's last HTTP status"),
  acceptedAt: instant.nullable().describe("When the push service took it"),
  shownAt: instant.nullable().describe("When the device reported that it had shown it"),
});

export const passSchema = z.object({
  planned: z.int().describe("Patients whose reminders were written further ahead"),
  sent: z.int().describe("Pushes that a push service accepted"),
  retrying: z.int(),
  failed: z.int(),
  dropped: z.int().describe("Pushes that were no longer needed, or too late"),
  pruned: z.int(),
});

export type NewSubscription = z.infer<typeof newSubscriptionSchema>;
export type Subscription = z.infer<typeof subscriptionSchema>;
export type PushKey = z.infer<typeof pushKeySchema>;
export type Delivery = z.infer<typeof deliverySchema>;
export type PassCounts = z.infer<typeof passSchema>;

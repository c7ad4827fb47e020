import { z } from "zod";
import { DEVICE_KINDS } from "@/lib/platform/access/policy";
import { instant, text, timeZone, uuid } from "@/lib/platform/http/fields";
import { MAX_DEVICE_NAME } from "./vocabulary";

export const newDeviceSchema = z.object({
  name: text(MAX_DEVICE_NAME).min(1),
  kind: z.enum(DEVICE_KINDS),
  siteId: uuid,
});

export const deviceSchema = newDeviceSchema.extend({
  id: uuid,
  pairedAt: instant.nullable(),
  lastSeenAt: instant.nullable(),
  codeExpiresAt: instant.nullable().describe("Set while it waits to be paired"),
});

export const pairingSchema = deviceSchema.extend({
  code: z.string().describe("To be typed on the device. It is shown once"),
  url: z.string(),
});

export const pairingCodeSchema = z.object({ code: text(40).min(1) });

/** What a device knows of itself. */
export const ownDeviceSchema = z.object({
  kind: z.enum(DEVICE_KINDS),
  site: z.object({ name: z.string(), timeZone }),
});

export const pairedSchema = ownDeviceSchema.extend({
  token: z.string().describe("A bearer token, for a device that keeps no cookie"),
});

export type NewDevice = z.infer<typeof newDeviceSchema>;
export type Device = z.infer<typeof deviceSchema>;
export type Pairing = z.infer<typeof pairingSchema>;
export type OwnDevice = z.infer<typeof ownDeviceSchema>;
export type Paired = z.infer<typeof pairedSchema>;

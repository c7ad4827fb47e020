import { createECDH, randomBytes } from "node:crypto";
import path from "node:path";
import { readIfPresent, writeWhole } from "@/bin/files.mjs";
import { withLock } from "@/bin/lock.mjs";

const NAMES = [
  "NEXTAUTH_SECRET",
  "CRON_SECRET",
  "ENCRYPTION_KEY",
  "VAPID_PUBLIC_KEY",
  "VAPID_PRIVATE_KEY",
] as const;

export type Secrets = Record<(typeof NAMES)[number], string>;

export function secretsFile(dataFolder: string): string {
  return path.join(dataFolder, "secrets.json");
}

function makeSecrets(): Secrets {
  const random = (): string => randomBytes(32).toString("base64url");
  const vapid = createECDH("prime256v1");
  vapid.generateKeys();
  // One private key in 256 starts with a zero byte, which Node drops and VAPID needs.
  const privateKey = Buffer.from(vapid.getPrivateKey("hex").padStart(64, "0"), "hex");
  return {
    NEXTAUTH_SECRET: random(),
    CRON_SECRET: random(),
    ENCRYPTION_KEY: random(),
    VAPID_PUBLIC_KEY: vapid.getPublicKey("base64url"),
    VAPID_PRIVATE_KEY: privateKey.toString("base64url"),
  };
}

function pickSecrets(source: Record<string, unknown>): Partial<Secrets> {
  const present = NAMES.filter((name) => typeof source[name] === "string" && source[name]);
  return Object.fromEntries(present.map((name) => [name, source[name]]));
}

function readStored(dataFolder: string): Partial<Secrets> {
  const content = readIfPresent(secretsFile(dataFolder));
  try {
    return pickSecrets(JSON.parse(content ?? "{}"));
  } catch {
    throw new Error(`${secretsFile(dataFolder)} is damaged. Put back a copy of it.`);
  }
}

/** The secrets that exist so far. The environment wins over the file. */
export function readSecrets(dataFolder: string): Partial<Secrets> {
  const given = pickSecrets(process.env);
  if (!given.VAPID_PUBLIC_KEY !== !given.VAPID_PRIVATE_KEY) {
    throw new Error("Set both VAPID_PUBLIC_KEY and VAPID_PRIVATE_KEY, or neither.");
  }
  const secrets = { ...readStored(dataFolder), ...given };
  if (secrets.ENCRYPTION_KEY && Buffer.from(secrets.ENCRYPTION_KEY, "base64url").length !== 32) {
    throw new Error(
      "ENCRYPTION_KEY must be 32 bytes in base64, as `openssl rand -base64 32` gives.",
    );
  }
  return secrets;
}

/** Makes and stores what is missing. What the environment gives is never written down. */
export function ensureSecrets(dataFolder: string): Promise<Secrets> {
  return withLock(dataFolder, "secrets", async () => {
    const known = readSecrets(dataFolder);
    const made = makeSecrets();
    const missing = NAMES.filter((name) => !known[name]).map((name) => [name, made[name]]);
    if (missing.length > 0) {
      const stored = { ...readStored(dataFolder), ...Object.fromEntries(missing) };
      writeWhole(secretsFile(dataFolder), `${JSON.stringify(stored, null, 2)}\n`, 0o600);
    }
    return { ...made, ...known };
  });
}

import { v7 as newId } from "uuid";
import { readSetup } from "@/lib/clinic/server/setup";
import type { Actor } from "@/lib/platform/access/actor";
import { authorizeAccount } from "@/lib/platform/access/authorize";
import { audit } from "@/lib/platform/audit/audit";
import { config } from "@/lib/platform/config/config";
import { db, type Prisma, transaction } from "@/lib/platform/db/db";
import type { Page } from "@/lib/platform/http/page";
import { invalid, notFound, Problem } from "@/lib/platform/http/problem";
import { Made } from "@/lib/platform/http/respond";
import { announce } from "@/lib/platform/live/announce";
import { MINUTE } from "@/lib/platform/time/zone";
import type { Device, NewDevice, Pairing } from "../schema";
import { DEVICE_PATH, MAX_DEVICES, PAIRING_MINUTES } from "../vocabulary";
import { hashPairingCode, newPairingCode } from "./codes";

type Row = Prisma.DeviceGetPayload<object>;

function toDevice({ id, name, kind, siteId, pairedAt, lastSeenAt, codeExpiresAt }: Row): Device {
  return {
    ...{ id, name, kind, siteId },
    pairedAt: pairedAt?.toISOString() ?? null,
    lastSeenAt: lastSeenAt?.toISOString() ?? null,
    codeExpiresAt: codeExpiresAt?.toISOString() ?? null,
  };
}

function waitingFor(code: string): Omit<Row, keyof NewDevice | "id"> {
  const codeExpiresAt = new Date(Date.now() + PAIRING_MINUTES * MINUTE);
  const unpaired = { tokenHash: null, pairedAt: null, lastSeenAt: null };
  return { ...unpaired, codeHash: hashPairingCode(code), codeExpiresAt };
}

function toPairing(row: Row, code: string): Pairing {
  return { ...toDevice(row), code, url: new URL(DEVICE_PATH, config.appUrl).href };
}

export async function listDevices(actor: Actor): Promise<Page<Device>> {
  await authorizeAccount(actor, "clinicDevices:manage");
  const rows = await db().device.findMany({ orderBy: [{ name: "asc" }, { id: "asc" }] });
  return { items: rows.map(toDevice), next: null };
}

export async function addDevice(actor: Actor, device: NewDevice): Promise<Made<Pairing>> {
  await authorizeAccount(actor, "clinicDevices:manage");
  return transaction(async (tx) => {
    const site = (await readSetup(tx)).sites.get(device.siteId);
    if (!site || site.isArchived) throw invalid("siteId: Is no site of the clinic's");
    if ((await tx.device.count()) >= MAX_DEVICES) {
      const detail = `A clinic can have ${MAX_DEVICES} devices. Revoke one first.`;
      throw new Problem(409, "tooManyDevices", detail);
    }
    const code = newPairingCode();
    const row = await tx.device.create({ data: { id: newId(), ...device, ...waitingFor(code) } });
    await audit(tx, actor, { action: "clinicDevices:add", subjectId: row.id });
    return new Made(toPairing(row, code));
  });
}

/** Gives a device a new pairing code. Its earlier code or credential stops working. */
export async function renewPairing(actor: Actor, id: string): Promise<Pairing> {
  await authorizeAccount(actor, "clinicDevices:manage");
  return transaction(async (tx) => {
    const code = newPairingCode();
    const [row] = await tx.device.updateManyAndReturn({ where: { id }, data: waitingFor(code) });
    if (!row) throw notFound("device");
    await audit(tx, actor, { action: "clinicDevices:renew", subjectId: id });
    announce(tx, "diary");
    return toPairing(row, code);
  });
}

export async function revokeDevice(actor: Actor, id: string): Promise<void> {
  await authorizeAccount(actor, "clinicDevices:manage");
  await transaction(async (tx) => {
    if ((await tx.device.deleteMany({ where: { id } })).count === 0) throw notFound("device");
    await audit(tx, actor, { action: "clinicDevices:revoke", subjectId: id });
    // A board's stream checks its credential at each event, so it goes dark at once.
    announce(tx, "diary");
  });
}

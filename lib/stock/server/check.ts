import { toZoneVersion, ZONES } from "@/lib/dosing/server/rows";
import { type Notice, notify } from "@/lib/notifications/server/notify";
import { db, transaction, type Tx } from "@/lib/platform/db/db";
import { log } from "@/lib/platform/log/log";
import { HOUR } from "@/lib/platform/time/zone";
import { nextCheckOf, nextHumaneMoment } from "../next-check";
import { causeOf, type Outlook, outlookOf } from "../outlook";
import { readFacts } from "./facts";

/** A run ends after this many, so that it holds up no reminder. The next takes the rest. */
const CHECKS_PER_RUN = 500;

interface DueStock {
  id: string;
  patientId: string;
  medicationId: string;
}

async function warn(tx: Tx, stock: DueStock, outlook: Outlook, now: number): Promise<void> {
  const { id: stockId, patientId, medicationId } = stock;
  const fresh = await tx.stockWarning.createManyAndReturn({
    data: outlook.warnings.map((kind) => ({ stockId, kind, cause: causeOf(outlook, kind) })),
    skipDuplicates: true,
  });
  const dates = {
    stockLow: outlook.runsOutOn,
    stockFewLeft: null,
    packExpiring: outlook.packExpiresOn,
    prescriptionExpiring: outlook.prescriptionExpiresOn,
  };
  const notices = fresh.map(({ kind, cause }): Notice => {
    const about = { patientId, medicationId, date: dates[kind] ?? undefined };
    const topic = `${kind}:${stockId}`;
    return { ...about, kind, to: "everyone", topic, key: `${stockId}:${cause}` };
  });
  await notify(tx, notices, now);
}

/** A record that is being written to, or checked by another worker, waits for the next run. */
async function claim(tx: Tx, { id, patientId }: DueStock, now: number): Promise<boolean> {
  const locked = await tx.$queryRaw<unknown[]>`
    SELECT 1 FROM "Patient" WHERE id = ${patientId}::uuid FOR NO KEY UPDATE SKIP LOCKED`;
  const where = { stockId: id, checkAt: { lte: new Date(now) } };
  return locked.length > 0 && (await tx.stockWatch.count({ where })) > 0;
}

async function check(tx: Tx, stock: DueStock, now: number): Promise<void> {
  if (!(await claim(tx, stock, now))) return;
  const { id: stockId, patientId, medicationId } = stock;
  const zones = await tx.zoneVersion.findMany({ where: { patientId }, ...ZONES });
  const sendAt = nextHumaneMoment(zones.map(toZoneVersion), now);
  if (sendAt > now) {
    await tx.stockWatch.update({ where: { stockId }, data: { checkAt: new Date(sendAt) } });
    return;
  }

  const facts = await readFacts(tx, patientId, medicationId, now);
  const outlook = outlookOf(facts, now);
  await warn(tx, stock, outlook, now);
  const { checkAt, checkBelow } = nextCheckOf(facts, outlook, now);
  const data = { checkAt: checkAt === null ? null : new Date(checkAt), checkBelow };
  await tx.stockWatch.update({ where: { stockId }, data });
}

/** Gives the warnings of the stocks whose check is due, and says how many were due. */
export async function checkStocks(now: number): Promise<number> {
  const due = await db().stockWatch.findMany({
    where: { checkAt: { lte: new Date(now) } },
    select: { stock: { select: { id: true, patientId: true, medicationId: true } } },
    orderBy: { checkAt: "asc" },
    take: CHECKS_PER_RUN,
  });
  for (const { stock } of due) {
    await transaction((tx) => check(tx, stock, now)).catch(async (error: unknown) => {
      // One stock that cannot be read must not stand in front of the others.
      log.error({ error, patientId: stock.patientId }, "a stock could not be checked");
      const data = { checkAt: new Date(now + HOUR) };
      await db().stockWatch.updateMany({ where: { stockId: stock.id }, data });
    });
  }
  return due.length;
}

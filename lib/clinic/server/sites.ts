import { v7 as newId } from "uuid";
import type { Actor } from "@/lib/platform/access/actor";
import { toDateColumn } from "@/lib/platform/db/dates";
import type { Tx } from "@/lib/platform/db/db";
import { invalid } from "@/lib/platform/http/problem";
import { Made } from "@/lib/platform/http/respond";
import { overlapIn } from "../roster-faults";
import type { NewSite, Setup, Site, SiteChange } from "../schema";
import { changeSetup, requireOwnName, stored } from "./change";
import { readSetup } from "./setup";

const DEFAULTS: Omit<Site, "id" | "name" | "timeZone"> = {
  address: "",
  phone: null,
  latitude: null,
  longitude: null,
  hours: [],
  holidays: [],
  isArchived: false,
};

function refuseUnfit({ latitude, longitude, hours, holidays }: Site): void {
  if ((latitude === null) !== (longitude === null)) {
    throw invalid("Give both latitude and longitude, or neither.");
  }
  const overlap = overlapIn(hours, (row) => row.weekday);
  if (overlap) throw invalid(overlap);
  const dates = holidays.map(({ date }) => date).sort();
  const twice = dates.find((date, index) => date === dates[index + 1]);
  if (twice) throw invalid(`holidays: ${twice} is listed twice.`);
}

async function saveSite(tx: Tx, setup: Setup, site: Site): Promise<Site> {
  refuseUnfit(site);
  requireOwnName(site, setup.sites.values());
  const { hours, holidays, ...columns } = site;
  const siteId = site.id;
  await tx.site.upsert({ where: { id: siteId }, create: columns, update: columns });
  await tx.siteHours.deleteMany({ where: { siteId } });
  await tx.siteHours.createMany({ data: hours.map((row) => ({ ...row, siteId })) });
  await tx.siteHoliday.deleteMany({ where: { siteId } });
  await tx.siteHoliday.createMany({
    data: holidays.map(({ date, name }) => ({ siteId, date: toDateColumn(date)!, name })),
  });
  return (await readSetup(tx)).sites.get(siteId)!;
}

export function addSite(actor: Actor, input: NewSite): Promise<Made<Site>> {
  const site = { ...DEFAULTS, ...input, id: input.id ?? newId() };
  return changeSetup(actor, site.id, async (tx, setup) => {
    const replay = setup.sites.get(site.id);
    return replay ? new Made(replay, false) : new Made(await saveSite(tx, setup, site));
  });
}

/** Visits that then lie outside its hours stay booked until someone moves them. */
export function changeSite(actor: Actor, id: string, change: SiteChange): Promise<Site> {
  return changeSetup(actor, id, (tx, setup) =>
    saveSite(tx, setup, { ...stored(setup.sites, id, "site"), ...change }),
  );
}

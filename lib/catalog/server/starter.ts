import { createHash } from "node:crypto";
import { db, type Tx } from "@/lib/platform/db/db";
import { HOUR } from "@/lib/platform/time/zone";
import { starterDrafts } from "../starter/drafts";
import { CATALOGS, STARTER_SOURCE } from "../vocabulary";
import { inTurn } from "./lock";
import { revise } from "./revise";

/** Adds the starter set, or what is new in it. It overwrites nothing. */
export async function ensureStarterSet(): Promise<void> {
  for (const catalog of CATALOGS) {
    const drafts = starterDrafts(catalog);
    const label = createHash("sha256").update(JSON.stringify(drafts)).digest("hex").slice(0, 12);
    const where = { catalog, cause: "starter", label } as const;
    const isIn = async (tx: Tx): Promise<boolean> => (await tx.catalogVersion.count({ where })) > 0;
    if (await isIn(db())) continue;
    await inTurn(catalog, HOUR, async (tx) => {
      if (await isIn(tx)) return;
      await revise(tx, {
        ...where,
        origin: "starter",
        source: STARTER_SOURCE,
        actor: null,
        drafts,
      });
    });
  }
}

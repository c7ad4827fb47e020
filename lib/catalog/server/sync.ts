import type { Actor } from "@/lib/platform/access/actor";
import { authorizeAccount } from "@/lib/platform/access/authorize";
import { snapshot } from "@/lib/platform/db/db";
import { uuid } from "@/lib/platform/http/fields";
import { parseCursor, toPage } from "@/lib/platform/http/page";
import type { SyncAnswer, SyncRequest } from "../schema";
import { CATALOG_LIMITS } from "../vocabulary";
import { countUse } from "./limits";
import { headOf, rowsById, toEntry } from "./rows";

/** What changed in a device's part since the version with its hash. */
export async function syncPart(actor: Actor, request: SyncRequest): Promise<SyncAnswer> {
  await authorizeAccount(actor, "catalog:read");
  await countUse(actor, "read");
  const { catalog, hash, held, wanted, limit, locale } = request;
  const after = parseCursor(uuid, request.cursor) ?? null;
  return snapshot(async (tx) => {
    const head = await headOf(tx, catalog);
    const known = hash ? await tx.catalogVersion.findFirst({ where: { catalog, hash } }) : null;
    const found = await tx.$queryRaw<{ id: string }[]>`
      WITH own AS NOT MATERIALIZED (
        SELECT id, origin, "addedIn", "changedIn" FROM "CatalogEntry"
        WHERE catalog = ${catalog}::"Catalog"
      ), part AS (
        SELECT * FROM own WHERE origin = 'starter'
        UNION (SELECT * FROM own WHERE origin = 'clinic'
          ORDER BY "addedIn", id LIMIT ${CATALOG_LIMITS.clinicOnDevice})
        UNION SELECT * FROM own WHERE id = ANY(${[...held, ...wanted]}::uuid[])
      )
      SELECT id FROM part
      WHERE ("changedIn" > ${known?.number ?? 0} OR id = ANY(${wanted}::uuid[]))
        AND (${after}::uuid IS NULL OR id > ${after}::uuid)
      ORDER BY id LIMIT ${limit + 1}`;
    const { items: ids, next } = toPage(
      found.map(({ id }) => id),
      limit,
      (id) => id,
    );
    const items = (await rowsById(tx, ids)).map((row) => toEntry(row, locale));
    return { hash: head.hash, reset: !known, items, next };
  });
}

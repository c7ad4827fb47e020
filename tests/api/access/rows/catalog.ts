import { randomUUID } from "node:crypto";
import { expect } from "vitest";
import { addEntry } from "@/lib/catalog/server/edit";
import { putPageFile } from "@/lib/catalog/server/page-files";
import { suggest } from "@/lib/catalog/server/suggestions";
import { db } from "@/lib/platform/db/db";
import { newAccount } from "@/tests/support/accounts";
import { LEAFLET, smallPicture } from "@/tests/support/page-files";
import { type Prepare, sending } from "../requests";
import type { Row } from "../row";

const C = "/api/v1/catalog";

let page: ReturnType<typeof makePage> | undefined;

async function makePage() {
  const { actor } = await newAccount({ roles: ["admin"] });
  const entry = { catalog: "medicines", nameEn: randomUUID(), pageSource: "A test" } as const;
  const { id } = (await addEntry(actor, entry)).value;
  const other = (await addEntry(actor, { ...entry, nameEn: randomUUID() })).value;
  const filled = await putPageFile(actor, other.id, "leafletFileId", async () => LEAFLET);
  return { id, fileId: filled.page!.leafletFileId! };
}

const aPage =
  (body?: () => object | Promise<object>): Prepare =>
  async () => {
    return { id: (await (page ??= makePage())).id, body: await body?.() };
  };

const ofMedicines: Prepare = () => ({ query: "catalog=medicines" });

const anUpload: Prepare = async () => {
  const where = { state: { in: ["reading" as const, "storing" as const] } };
  await expect.poll(() => db().catalogImport.count({ where })).toBe(0);
  return { query: "catalog=medicines", body: new Blob(["name\nTestamol\n"]) };
};

export const ROWS: Record<string, Row> = {
  [`GET ${C}/medicines`]: { who: "signedIn", gets: 200 },
  [`GET ${C}/conditions`]: { who: "signedIn", gets: 200 },
  [`POST ${C}/medicines/search`]: { who: "signedIn", gets: 200 },
  [`POST ${C}/conditions/search`]: { who: "signedIn", gets: 200 },
  [`POST ${C}/lookup`]: {
    who: "signedIn",
    gets: 200,
    prepare: sending(() => ({ catalog: "conditions", code: "I10" })),
  },
  [`POST ${C}/sync`]: {
    who: "signedIn",
    gets: 200,
    prepare: sending(() => ({ catalog: "conditions", limit: 1 })),
  },
  [`GET ${C}/files/{id}`]: {
    who: "signedIn",
    gets: 200,
    isEveryones: true,
    prepare: async () => ({ id: (await (page ??= makePage())).fileId }),
  },
  [`POST ${C}/suggestions`]: {
    who: "signedIn",
    gets: 201,
    prepare: sending(() => ({ name: "Testamol" })),
  },

  [`GET ${C}/summary`]: { who: "admin", gets: 200, prepare: ofMedicines },
  [`GET ${C}/export`]: { who: "admin", gets: 200, prepare: ofMedicines },
  [`GET ${C}/versions`]: { who: "admin", gets: 200, prepare: ofMedicines },
  [`GET ${C}/versions/{id}/changes`]: {
    who: "admin",
    gets: 200,
    prepare: async () => ({ id: (await db().catalogVersion.findFirstOrThrow()).id }),
  },
  [`GET ${C}/imports`]: { who: "admin", gets: 200, prepare: ofMedicines },
  [`POST ${C}/imports`]: { who: "admin", gets: 201, prepare: anUpload },
  [`POST ${C}/entries`]: {
    who: "admin",
    gets: 201,
    prepare: sending(() => ({ catalog: "medicines", nameEn: randomUUID() })),
  },
  [`PATCH ${C}/entries/{id}`]: {
    who: "admin",
    gets: 200,
    prepare: aPage(() => ({ route: "Oral" })),
  },
  [`PUT ${C}/entries/{id}/photo`]: {
    who: "admin",
    gets: 200,
    prepare: aPage(async () => new Blob([await smallPicture()])),
  },
  [`DELETE ${C}/entries/{id}/photo`]: { who: "admin", gets: 200, prepare: aPage() },
  [`PUT ${C}/entries/{id}/leaflet`]: {
    who: "admin",
    gets: 200,
    prepare: aPage(() => new Blob([LEAFLET])),
  },
  [`DELETE ${C}/entries/{id}/leaflet`]: { who: "admin", gets: 200, prepare: aPage() },
  [`GET ${C}/suggestions`]: { who: "admin", gets: 200 },
  [`PATCH ${C}/suggestions/{id}`]: {
    who: "admin",
    gets: 200,
    prepare: async ({ actor }) => {
      const { value } = await suggest(actor, { catalog: "medicines", name: "Testamol" });
      return { id: value.id, body: { state: "rejected" } };
    },
  },
};

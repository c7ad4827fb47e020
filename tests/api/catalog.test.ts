import { randomUUID } from "node:crypto";
import { expect, test } from "vitest";
import { saveFile } from "@/lib/platform/files/files";
import { newAccount } from "@/tests/support/accounts";
import { LEAFLET } from "@/tests/support/page-files";

const C = "/api/v1/catalog";

test("a search answers with codes and names, and refuses a query past its limit", async () => {
  const { api } = await newAccount();
  const { body } = await api.get(`${C}/conditions?q=e119&locale=en`);
  expect(body.items[0]).toMatchObject({ code: "E11.9", name: expect.stringMatching(/diabetes/) });
  for (const query of [`q=${"a".repeat(201)}`, "q=%00", "cursor=x", "limit=1001"]) {
    expect((await api.get(`${C}/medicines?${query}`)).status, query).toBe(422);
  }
});

test("a page's file needs a source and the right type; no other file is served", async () => {
  const { api } = await newAccount({ roles: ["admin"] });
  const { body } = await api.post(`${C}/entries`, { catalog: "medicines", nameEn: randomUUID() });
  const entry = `${C}/entries/${body.id}`;
  const leaflet = new Blob([LEAFLET]);
  expect((await api.put(`${entry}/leaflet`, leaflet)).body.code).toBe("noSource");
  await api.patch(entry, { pageSource: "A test" });
  expect((await api.put(`${entry}/photo`, leaflet)).status).toBe(415);

  const file = `${C}/files/${(await api.put(`${entry}/leaflet`, leaflet)).body.page.leafletFileId}`;
  const served = await api.get(file);
  expect(served.body).toMatch(/^%PDF/);
  expect(served.headers.get("content-disposition")).toMatch(/^attachment/);
  await api.delete(`${entry}/leaflet`);
  expect((await api.get(file)).status).toBe(404);
  const other = await saveFile(LEAFLET, ["application/pdf"]);
  expect((await api.get(`${C}/files/${other.id}`)).status).toBe(404);
});

import { Validator } from "@seriousme/openapi-schema-validator";
import { expect, test } from "vitest";
import { client } from "@/tests/support/client";
import { operationsOf } from "./access/document";

const load = async () => (await client().get("/api/v1/openapi.json")).body;

test("is valid OpenAPI 3.1, and every reference in it resolves", async () => {
  const validator = new Validator();
  expect(await validator.validate(await load())).toEqual({ valid: true });
  expect(validator.version).toBe("3.1");
  expect(() => validator.resolveRefs()).not.toThrow();
});

test("names each operation once", async () => {
  const ids = Object.values(operationsOf(await load())).map(({ operationId }) => operationId);
  expect(new Set(ids).size).toBe(ids.length);
});

test("takes parameters, bodies and sign-in from the route's own definition", async () => {
  const document = await load();
  const operations = operationsOf(document);
  const doses = operations["GET /api/v1/patients/{patientId}/doses"];
  const required = doses.parameters.filter((one: { required: boolean }) => one.required);
  expect(required).toMatchObject([
    { name: "patientId", in: "path" },
    { name: "from", in: "query", schema: { format: "date" } },
    { name: "to", in: "query" },
  ]);
  expect(doses.security).toEqual([{ token: [] }, { session: [] }]);
  expect(operations["GET /api/health"].security).toEqual([]);
  expect(document.components.schemas.postTokensBody).toMatchObject({
    required: ["name"],
    properties: { name: { type: "string", maxLength: 80 } },
  });
});

import { isDeviceAction } from "@/lib/platform/access/policy";
import type { Permission } from "./guard";
import { addSchema, type Json, toJsonSchema } from "./openapi-schemas";
import type { Operation } from "./route";

const REFUSAL = {
  description: "A refusal, as RFC 9457 problem JSON",
  content: { "application/problem+json": { schema: { $ref: "#/components/schemas/Problem" } } },
};

/** `get` and `/api/v1/tokens/{id}` give `getTokensById`. */
function nameOf(verb: string, path: string): string {
  const words =
    path
      .replace(/^\/api(\/v1)?/, "")
      .replaceAll("{", "by-")
      .match(/\w+/g) ?? [];
  return verb + words.map((word) => word.charAt(0).toUpperCase() + word.slice(1)).join("");
}

function securityOf(permission: Permission): Json[] {
  if (permission === "public") return [];
  if (isDeviceAction(permission)) return [{ device: [] }];
  return permission === "cron" ? [{ cron: [] }] : [{ token: [] }, { session: [] }];
}

function parametersOf(path: string, { query }: Operation): Json[] {
  const inPath = [...path.matchAll(/\{(\w+)\}/g)].map(([, name]) => ({
    name,
    in: "path",
    required: true,
    schema: { type: "string", format: "uuid" },
  }));
  const { properties = {}, required = [] } = query ? toJsonSchema(query, "input") : {};
  const inQuery = Object.entries(properties).map(([name, schema]) => ({
    name,
    in: "query",
    required: required.includes(name),
    schema,
  }));
  return [...inPath, ...inQuery];
}

function requestBodyOf(schema: Json, takesForm: boolean | undefined): Json {
  const form = takesForm && { "application/x-www-form-urlencoded": { schema } };
  return { required: true, content: { "application/json": { schema }, ...form } };
}

function filesOf(types: readonly string[]): Json {
  return Object.fromEntries(types.map((type) => [type, {}]));
}

function uploadOf({ types, maxBytes }: NonNullable<Operation["takesFile"]>): Json {
  return { required: true, description: `At most ${maxBytes} bytes`, content: filesOf(types) };
}

function successesOf(schema: Json | undefined, makes: boolean | undefined): Json {
  if (!schema) return { 204: { description: "Done" } };
  const content = { "application/json": { schema } };
  if (!makes) return { 200: { description: "Done", content } };
  return {
    200: { description: "For a replay, where the route takes one: nothing changed", content },
    201: { description: "Made", content },
  };
}

/** Describes one operation, and adds its body and its answer to `schemas`. */
export function describeOperation(
  verb: string,
  path: string,
  operation: Operation,
  schemas: Record<string, Json>,
): Json {
  const { summary, permission, body, answer, takesFile, givesFile } = operation;
  const name = nameOf(verb, path);
  const sent = body && addSchema(schemas, `${name}Body`, toJsonSchema(body, "input"));
  const answered = answer && addSchema(schemas, `${name}Answer`, toJsonSchema(answer, "output"));
  const successes = givesFile
    ? { 200: { description: "The file", content: filesOf(givesFile) } }
    : successesOf(answered, operation.makes);
  return {
    operationId: name,
    summary,
    "x-permission": permission,
    security: securityOf(permission),
    parameters: parametersOf(path, operation),
    requestBody: takesFile ? uploadOf(takesFile) : sent && requestBodyOf(sent, operation.takesForm),
    responses: { ...successes, default: REFUSAL },
  };
}

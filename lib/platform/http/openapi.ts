import { sessionCookie } from "@/lib/platform/access/session-cookie";
import { describeOperation } from "./openapi-operation";
import { type Json, PROBLEM_SCHEMA } from "./openapi-schemas";
import type { Route } from "./route";

/** What each route file exports, by its path beneath `app`, as `/api/v1/tokens/[id]/route.ts`. */
export type RouteFiles = Record<string, Record<string, Partial<Route> | undefined>>;

const METHODS = ["GET", "POST", "PUT", "PATCH", "DELETE"];

function pathOf(file: string): string {
  return file.replace(/\/route\.ts$/, "").replace(/\[(\w+)\]/g, "{$1}");
}

function securitySchemes(): Json {
  return {
    token: { type: "http", scheme: "bearer", description: "An API token" },
    session: { type: "apiKey", in: "cookie", name: sessionCookie().name },
    device: { type: "http", scheme: "bearer", description: "A paired device's credential" },
    cron: { type: "http", scheme: "bearer", description: "CRON_SECRET" },
  };
}

/** The OpenAPI 3.1 document of every handler that was made with `route()`. */
export function describeApi(files: RouteFiles, version: string): Json {
  const paths: Record<string, Json> = {};
  const schemas: Record<string, Json> = { Problem: PROBLEM_SCHEMA };
  for (const [file, handlers] of Object.entries(files)) {
    const path = pathOf(file);
    for (const method of METHODS) {
      const operation = handlers[method]?.operation;
      if (!operation) continue;
      const verb = method.toLowerCase();
      (paths[path] ??= {})[verb] = describeOperation(verb, path, operation, schemas);
    }
  }
  return {
    openapi: "3.1.0",
    info: { title: "Careloop", version, license: { name: "MIT", identifier: "MIT" } },
    servers: [{ url: "/" }],
    paths,
    components: { schemas, securitySchemes: securitySchemes() },
  };
}

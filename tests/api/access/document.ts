/* eslint-disable @typescript-eslint/no-explicit-any -- the document is walked as plain JSON */
import { readdirSync, readFileSync } from "node:fs";
import path from "node:path";
import ts from "typescript";
import { z } from "zod";
import { ROOT } from "@/bin/places.mjs";

/** Every operation of an OpenAPI document, by "METHOD path". */
export function operationsOf(document: any): Record<string, any> {
  return Object.fromEntries(
    Object.entries<object>(document.paths).flatMap(([route, methods]) =>
      Object.entries(methods).map(([method, operation]) => [
        `${method.toUpperCase()} ${route}`,
        operation,
      ]),
    ),
  );
}

const compiled = new Map<string, z.ZodType>();

/** What the document promises for one answer, as a schema that can check it. */
export function promisedSchema(document: any, response: any) {
  const { $ref } = (Object.values(response.content)[0] as any).schema;
  if (!compiled.has($ref)) {
    const schema = document.components.schemas[$ref.split("/").at(-1)];
    compiled.set($ref, z.fromJSONSchema(JSON.parse(JSON.stringify(schema).replaceAll($ref, "#"))));
  }
  return compiled.get($ref)!;
}

function exportsOf(file: string) {
  const options = { compilerOptions: { module: ts.ModuleKind.CommonJS } };
  const { outputText } = ts.transpileModule(readFileSync(file, "utf8"), options);
  const methods = outputText.matchAll(
    /\bexports(?:\.|, ")(GET|HEAD|POST|PUT|PATCH|DELETE|OPTIONS)\b/g,
  );
  return [...new Set([...methods].map(([, method]) => method))];
}

/** Every handler that Next would serve, found from the source and not through `route()`. */
export function handlersOnDisk() {
  const app = path.join(ROOT, "app");
  const files = readdirSync(app, { recursive: true, encoding: "utf8" });
  return files
    .filter((file) => /^route\.[jt]sx?$/.test(path.basename(file)))
    .flatMap((file) => {
      const route = path
        .dirname(file)
        .replaceAll(path.sep, "/")
        .replace(/\[(.+?)\]/g, "{$1}");
      return exportsOf(path.join(app, file)).map((method) => `${method} /${route}`);
    });
}

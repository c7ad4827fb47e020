import { readdirSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import path from "node:path";
import { bindMigrationAwareSqlAdapterFactory } from "@prisma/driver-adapter-utils";
import * as engine from "@prisma/schema-engine-wasm/schema_engine_bg";
import type { SchemaEngine } from "@prisma/schema-engine-wasm";
import pg from "pg";
import { ROOT } from "@/bin/places.mjs";
import { catalogAdapter } from "./catalog-adapter";

const SCHEMA = path.join(ROOT, "prisma", "schema");

export interface SchemaFile {
  path: string;
  content: string;
}

export function readSchema(): SchemaFile[] {
  const files = readdirSync(SCHEMA).map((name) => path.join(SCHEMA, name));
  return files.map((file) => ({ path: file, content: readFileSync(file, "utf8") }));
}

let loaded: typeof SchemaEngine | undefined;

/** The package's own entry imports its wasm file in a way that only bundlers understand. */
function loadEngine(): typeof SchemaEngine {
  const entry = createRequire(import.meta.url).resolve("@prisma/schema-engine-wasm");
  const wasm = new WebAssembly.Module(readFileSync(entry.replace(/\.js$/, "_bg.wasm")));
  const glue = engine as unknown as WebAssembly.ModuleImports & {
    __wbg_set_wasm(exports: WebAssembly.Exports): void;
    SchemaEngine: typeof SchemaEngine;
  };
  const { exports } = new WebAssembly.Instance(wasm, { "./schema_engine_bg.js": glue });
  glue.__wbg_set_wasm(exports);
  (exports.__wbindgen_start as (() => void) | undefined)?.();
  return glue.SchemaEngine;
}

/** The SQL that takes the database at `url` to the schema, or "" when they agree. */
export async function schemaDiff(url: string, files = readSchema()): Promise<string> {
  const pool = new pg.Pool({ connectionString: url });
  try {
    const adapter = bindMigrationAwareSqlAdapterFactory(catalogAdapter(pool));
    const datamodels = files.map((file): [string, string] => [file.path, file.content]);
    const differ = await (loaded ??= loadEngine()).new({ datamodels }, () => {}, adapter);
    const { exitCode, stdout } = await differ.diff({
      from: { tag: "schemaDatasource", files, configDir: SCHEMA },
      to: { tag: "schemaDatamodel", files },
      script: true,
      exitCode: true,
      filters: { externalTables: [], externalEnums: [] },
    });
    return exitCode === 0 ? "" : (stdout ?? "");
  } finally {
    await pool.end();
  }
}

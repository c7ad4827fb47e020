import { readdirSync, readFileSync } from "node:fs";
import path from "node:path";
import { ROOT } from "../../bin/places.mjs";
import { featureOf, projectPath } from "./imports.mjs";

const SCHEMA = path.join(ROOT, "prisma", "schema");
const PRISMA_WRITE = /^(create|update|upsert|delete)/;
const SQL_WRITE = /\b(?:INSERT INTO|UPDATE|DELETE FROM)\s+"(\w+)"/g;

/** A table belongs to the feature that its schema file is named after. */
const owners = new Map(
  readdirSync(SCHEMA).flatMap((file) => {
    const owner = file === "base.prisma" ? "platform" : path.basename(file, ".prisma");
    const models = readFileSync(path.join(SCHEMA, file), "utf8").matchAll(/^model (\w+)/gm);
    return [...models].map(([, model]) => [model.toLowerCase(), owner]);
  }),
);

/** @type {import("eslint").Rule.RuleModule} */
export const ownTables = {
  meta: { type: "problem", schema: [] },
  create(context) {
    const file = projectPath(context.filename);
    const feature = featureOf(file);
    // Elsewhere the same names are Dexie's tables, and prisma-in-services keeps Prisma out.
    if (feature === "platform" || !/\/(service\.ts$|server\/)/.test(file)) return {};

    /** @type {(node: import("eslint").Rule.Node, table: string) => void} */
    const check = (node, table) => {
      const owner = owners.get(table.toLowerCase());
      if (!owner || owner === feature) return;
      context.report({ node, message: `Only lib/${owner} writes ${table}: call its service.` });
    };

    return {
      "CallExpression > MemberExpression.callee[object.type='MemberExpression']"(node) {
        if (PRISMA_WRITE.test(node.property.name)) check(node, node.object.property.name ?? "");
      },
      "TemplateElement, Literal"(node) {
        for (const [, table] of context.sourceCode.getText(node).matchAll(SQL_WRITE)) {
          check(node, table);
        }
      },
    };
  },
};

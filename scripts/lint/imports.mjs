import path from "node:path";
import { ROOT } from "../../bin/places.mjs";

/**
 * @param {string} file
 * @returns {string} As `lib/doses/schema.ts`.
 */
export function projectPath(file) {
  return path.relative(ROOT, file).replaceAll(path.sep, "/");
}

/**
 * @param {string} importer A project path.
 * @param {string} specifier
 * @returns {string} A project path, or a package's name unchanged.
 */
export function resolveImport(importer, specifier) {
  if (specifier.startsWith("@/")) return specifier.slice(2);
  return specifier.startsWith(".") ? path.posix.join(importer, "..", specifier) : specifier;
}

/**
 * @param {string} file A project path.
 * @returns {string | undefined}
 */
export function featureOf(file) {
  return /^lib\/([^/]+)/.exec(file)?.[1];
}

/**
 * Makes a rule from a function that says what is wrong with an import, if anything.
 * @param {(found: { file: string, target: string, isType: boolean }) => string | undefined} judge
 * @returns {import("eslint").Rule.RuleModule}
 */
export function importRule(judge) {
  return {
    meta: { type: "problem", schema: [] },
    create(context) {
      const file = projectPath(context.filename);
      return {
        "ImportDeclaration, ImportExpression, ExportNamedDeclaration, ExportAllDeclaration"(node) {
          if (typeof node.source?.value !== "string") return;
          const target = resolveImport(file, node.source.value);
          const isType = node.importKind === "type" || node.exportKind === "type";
          const message = judge({ file, target, isType });
          if (message) context.report({ node, message });
        },
      };
    },
  };
}

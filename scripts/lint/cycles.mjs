import { readFileSync } from "node:fs";
import path from "node:path";
import { sourceFiles } from "../../bin/fingerprint.mjs";
import { ROOT } from "../../bin/places.mjs";
import { featureOf, importRule, resolveImport } from "./imports.mjs";

/** Imports that exist at run time. One that names only types is erased, and ties nothing. */
const VALUE_IMPORT = /^(?:import|export) (?!type )(?:[^;"]* from )?"([^"]+)"|\bimport\("([^"]+)"/gm;

/** @returns {Map<string, Set<string>>} The features that each feature uses. */
function readGraph() {
  const graph = new Map();
  for (const file of sourceFiles("lib")) {
    const uses = graph.get(featureOf(file)) ?? new Set();
    graph.set(featureOf(file), uses);
    for (const match of readFileSync(path.join(ROOT, file), "utf8").matchAll(VALUE_IMPORT)) {
      uses.add(featureOf(resolveImport(file, match[1] ?? match[2])));
    }
  }
  return graph;
}

const graph = readGraph();

/**
 * @param {string} from
 * @param {string} to
 * @returns {string[] | undefined} The shortest chain of uses.
 */
function chainBetween(from, to) {
  const chains = new Map([[from, [from]]]);
  for (const [feature, chain] of chains) {
    for (const next of graph.get(feature) ?? []) {
      if (next && !chains.has(next)) chains.set(next, [...chain, next]);
    }
  }
  return chains.get(to);
}

export const noFeatureCycle = importRule(({ file, target, isType }) => {
  const [from, to] = [featureOf(file), featureOf(target)];
  // The platform is a layer, which one-way guards.
  if (isType || !from || !to || from === to || [from, to].includes("platform")) return undefined;
  const back = chainBetween(to, from);
  return back && `Features form no cycle: ${[from, ...back].join(" -> ")}.`;
});

import type { Tx } from "@/lib/platform/db/db";
import { Problem } from "@/lib/platform/http/problem";
import { isRange, type Node, parentFinder } from "../outline";
import type { Catalog } from "../vocabulary";

type Placed = Node & { parentId: string | null };

const LETTERS = [..."ABCDEFGHIJKLMNOPQRSTUVWXYZ"];
const NODE = { id: true, system: true, code: true, level: true, parentId: true } as const;

/**
 * The parents of ICD entries that are about to be written, and of stored ones that then belong
 * elsewhere. It goes letter by letter, so that no step is long.
 */
export async function planParents(
  tx: Tx,
  coming: Node[],
): Promise<{ parents: Map<string, string | null>; moved: string[] }> {
  const plan = { parents: new Map<string, string | null>(), moved: [] as string[] };
  if (coming.length === 0) return plan;
  const select = NODE;
  const storedRanges: Placed[] = await tx.catalogEntry.findMany({
    where: { catalog: "conditions", level: { in: ["chapter", "group"] } },
    select,
  });
  const unique = (nodes: Node[]): Node[] => [
    ...new Map(nodes.map((one) => [one.id, one])).values(),
  ];
  const ranges = unique([...coming.filter(isRange), ...storedRanges]);
  for (const letter of LETTERS) {
    const added = coming.filter(({ code }) => code.startsWith(letter));
    if (added.length === 0 && ranges.length === storedRanges.length) continue;
    const stored = await tx.$queryRaw<Placed[]>`
      SELECT id, system, code, level, "parentId" FROM "CatalogEntry"
      WHERE catalog = 'conditions' AND system <> 'clinic' AND starts_with(code, ${letter})`;
    const parentOf = parentFinder(ranges, [...added, ...stored]);
    for (const node of added) plan.parents.set(node.id, parentOf(node));
    for (const node of stored) {
      const parentId = parentOf(node);
      plan.parents.set(node.id, parentId);
      if (parentId !== node.parentId) plan.moved.push(node.id);
    }
  }
  return plan;
}

export async function moveEntries(
  tx: Tx,
  { parents, moved }: Awaited<ReturnType<typeof planParents>>,
  version: number,
): Promise<void> {
  if (moved.length === 0) return;
  const parentIds = moved.map((id) => parents.get(id) ?? null);
  await tx.$executeRaw`
    UPDATE "CatalogEntry" entry SET "parentId" = move.parent, "changedIn" = ${version}
    FROM unnest(${moved}::uuid[], ${parentIds}::uuid[]) move (id, parent) WHERE entry.id = move.id`;
}

/** Every chain of replacements must stay in its catalogue, and end. */
export async function refuseBadReplacements(tx: Tx, catalog: Catalog): Promise<void> {
  const links = await tx.$queryRaw<{ id: string; code: string; next: string | null }[]>`
    SELECT old.id, old.code, new.id AS next FROM "CatalogEntry" old
    LEFT JOIN "CatalogEntry" new ON new.id = old."replacedById" AND new.catalog = old.catalog
    WHERE old."replacedById" IS NOT NULL AND old.catalog = ${catalog}::"Catalog"`;
  const nextOf = new Map(links.map(({ id, next }) => [id, next]));
  const ending = new Set<string>();
  for (const { id, code, next } of links) {
    const refusal = (cause: string): Problem =>
      new Problem(422, "badReplacement", `The replacement of ${code} ${cause}.`);
    if (!next) throw refusal("is not in this catalogue");
    const chain = new Set<string>();
    for (let at: string | null | undefined = id; at && !ending.has(at); at = nextOf.get(at)) {
      if (chain.has(at)) throw refusal("leads round in a circle");
      chain.add(at);
    }
    for (const one of chain) ending.add(one);
  }
}

import { type Entry, isResource, type Resource } from "./document";

export type Resolve = (reference: string | undefined, from: Entry) => Resource | null;

function contained(id: string, { resource }: Entry): Resource | null {
  const list: unknown[] = Array.isArray(resource?.contained) ? resource.contained : [];
  return list.filter(isResource).find((inner) => inner.id === id) ?? null;
}

/** Finds what a reference points to, within the file only. Nothing is ever fetched. */
export function resolverOf(entries: Entry[]): Resolve {
  // A name that two different resources claim leads nowhere: either could be the wrong medicine.
  const index = new Map<string, Resource | null>();
  const claim = (name: string, resource: Resource): void => {
    const known = index.get(name);
    const differs = known !== undefined && !isSame(known, resource);
    index.set(name, differs ? null : resource);
  };
  for (const { fullUrl, resource } of entries) {
    if (!resource) continue;
    if (fullUrl) claim(fullUrl, resource);
    if (typeof resource.id !== "string") continue;
    claim(`${resource.resourceType}/${resource.id}`, resource);
    if (!fullUrl) claim(`urn:uuid:${resource.id}`, resource);
  }
  return (reference, from) => {
    if (!reference) return null;
    if (reference.startsWith("#")) return contained(reference.slice(1), from);
    const target = reference.replace(/\/_history\/[^/]*$/, "");
    const base = from.fullUrl?.split("/").slice(0, -2).join("/");
    return index.get(`${base}/${target}`) ?? index.get(target) ?? null;
  };
}

function isSame(one: Resource | null, other: Resource): boolean {
  try {
    return JSON.stringify(one) === JSON.stringify(other);
  } catch {
    // Nested too deeply to compare.
    return false;
  }
}

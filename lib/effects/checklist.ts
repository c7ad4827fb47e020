import type { ChecklistChange } from "./schema";
import { effectKey, MAX_CHECKLIST_LENGTH, MAX_EFFECT_NAME_LENGTH } from "./vocabulary";

export type ListChange = Pick<ChecklistChange, "add" | "remove">;

export function isListed(names: readonly string[], name: string): boolean {
  return names.some((other) => effectKey(other) === effectKey(name));
}

/** Edits name what they add and remove, so those of two devices merge. No name is listed twice. */
export function changeList(names: readonly string[], { add, remove }: ListChange): string[] {
  const list = names.filter((name) => !isListed(remove, name));
  for (const name of add) if (!isListed(list, name)) list.push(name);
  return list;
}

/** Those of `more` that a checklist lacks, as far as it has room for them. */
export function untracked(names: readonly string[], more: readonly string[]): string[] {
  return changeList(names, { add: [...more], remove: [] }).slice(
    names.length,
    MAX_CHECKLIST_LENGTH,
  );
}

/** A page's side effects as lines of a checklist. One that is too long is cut, and shows it. */
export function namesFromPage(sideEffects: readonly string[]): string[] {
  const lines = sideEffects.map((line) => {
    if (line.length <= MAX_EFFECT_NAME_LENGTH) return line.trim();
    return `${line.slice(0, MAX_EFFECT_NAME_LENGTH - 1).replace(/[\ud800-\udbff]$/, "")}…`;
  });
  return untracked([], lines.filter(Boolean));
}

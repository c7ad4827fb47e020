/** Puts a reason on the last of some changes: those before it only prepare for that one. */
export function withWhy<Change extends object>(changes: readonly Change[], why = ""): Change[] {
  const reason = why.trim();
  return changes.map((change, index) =>
    reason && index === changes.length - 1 ? { ...change, why: reason } : change,
  );
}

/**
 * The request for more of a medicine. Approving "ran out" counts the stock as 0, so it is not
 * offered while some is left.
 */
export function askPath(medicationId: string, quantity: number | null): string {
  return `/requests/new?kind=${quantity ? "other" : "ranOut"}&medicine=${medicationId}`;
}

/** The cells of each line of a starter table. */
export function linesOf(table: string): string[][] {
  const lines = table.trim().split("\n");
  return lines.map((line) => line.split(";").map((cell) => cell.trim()));
}

export function listIn(cell: string = ""): string[] {
  return cell === "" ? [] : cell.split(", ");
}

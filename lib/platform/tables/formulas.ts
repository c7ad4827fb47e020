/** A spreadsheet that expects the other separator splits there and at line breaks, quotes or not. */
export function defuse(text: string): string {
  return text.replace(/([,;\t\r\n])(?=[ "]*[=+\-@])/g, "$1'");
}

/** A cell without the apostrophes that kept a spreadsheet from running it. */
export function unguard(cell: string): string {
  return cell.replace(/(^|[,;\t\n])'(?=[ "]*[=+\-@＝＋－＠])/g, "$1");
}

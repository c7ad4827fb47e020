/** Why a file gives no text, or no table. */
export type TableFault =
  | "empty"
  | "tooLarge"
  | "tooMany"
  | "damagedArchive"
  | "zip"
  | "pdf"
  | "encoding"
  | "quotes"
  | "columnTwice";

/** A file of which nothing can be used. Screens translate `code`; commands print the message. */
export class UnreadableFile<Code extends string = TableFault> extends Error {
  constructor(
    readonly code: Code,
    message: string,
    readonly line?: number,
  ) {
    super(message);
    this.name = "UnreadableFile";
  }
}

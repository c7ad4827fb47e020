import { readFhir } from "./fhir/read";
import type { Reading, ReadingContext } from "./reading";

export type Reader = (bytes: Uint8Array, context: ReadingContext) => Promise<Reading>;

/** The kinds of file that can be imported, by the name that the command takes. */
export const READERS = new Map<string, Reader>([["fhir", readFhir]]);

/** Where files lie. It sees ids and ciphertext only, so any object store can stand behind it. */
export interface FileStore {
  /** Once this resolves the file survives a power cut. Until then, no part of it can be read. */
  put(id: string, bytes: Uint8Array): Promise<void>;
  /** Null where there is no such file. */
  get(id: string): Promise<Buffer | null>;
  /** Also clears what a broken `put` left. A file that is not there is no error. */
  delete(id: string): Promise<void>;
}

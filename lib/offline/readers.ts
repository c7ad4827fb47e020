export const READERS_PATH = "/readers/";
export const READERS_INDEX = `${READERS_PATH}index.json`;

/** Holds the readers' program and language files, and nothing about anyone. */
export const READERS_CACHE = "careloop-readers";

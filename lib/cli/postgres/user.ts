export const IS_ROOT = process.getuid?.() === 0;
export const NOBODY = 65534;

/** Postgres refuses to run as root. */
export const POSTGRES_USER = IS_ROOT ? { uid: NOBODY, gid: NOBODY } : {};

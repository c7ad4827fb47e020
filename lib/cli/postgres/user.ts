export const IS_ROOT = process.getuid?.() === 0;

/** Postgres refuses to run as root, so root's databases belong to this user. */
export const NOBODY = 65534;

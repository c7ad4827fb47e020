/**
 * Tells the person what is going on. Standard output is kept for a command's result.
 * @param {string} message
 * @returns {void}
 */
export function say(message) {
  process.stderr.write(`${message}\n`);
}

/**
 * @param {unknown} error
 * @returns {string}
 */
export function causeOf(error) {
  // A refused connection to "localhost" is an AggregateError with no message of its own.
  if (error instanceof AggregateError && !error.message) return causeOf(error.errors[0]);
  return error instanceof Error ? error.message : String(error);
}

/**
 * @param {unknown} error
 * @returns {string | undefined}
 */
export function codeOf(error) {
  return error instanceof Error && "code" in error ? String(error.code) : undefined;
}

/**
 * @param {unknown} error
 * @returns {never}
 */
export function exitWith(error) {
  say(`careloop: ${causeOf(error)}`);
  if (process.env.LOG_LEVEL === "debug" && error instanceof Error) say(error.stack ?? "");
  process.exit(1);
}

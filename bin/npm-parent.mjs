/**
 * npm passes SIGTERM to the shell that it runs a script in, and that shell dies without passing it
 * on. Losing that parent is therefore taken as the signal itself.
 * @returns {void}
 */
export function stopWithNpm() {
  if (!["start", "test", "bench", "npx"].includes(process.env.npm_lifecycle_event ?? "")) return;
  const parent = process.ppid;
  const watch = setInterval(() => {
    if (process.ppid === parent) return;
    clearInterval(watch);
    process.kill(process.pid, "SIGTERM");
  }, 100);
  watch.unref();
}

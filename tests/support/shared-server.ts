import { appendFileSync, mkdirSync, writeFileSync } from "node:fs";
import path from "node:path";
import { ROOT } from "@/bin/places.mjs";
import { startServer } from "./server";

/** The one server of a whole run. What it prints is kept in test-results/NAME-server.log. */
export async function startSharedServer(name: string) {
  const server = await startServer();
  const log = path.join(ROOT, "test-results", `${name}-server.log`);
  mkdirSync(path.dirname(log), { recursive: true });
  writeFileSync(log, server.output());
  server.child.stderr.on("data", (text) => appendFileSync(log, text));
  const env = {
    ...server.env,
    TEST_SERVER_URL: server.url,
    TEST_SERVER_DATA: server.data,
    TEST_SERVER_LOG: log,
  };
  return { env, stop: async () => void (await server.stop()) };
}

import { readFileSync, rmSync } from "node:fs";
import { clusterFolder, clusterUrl } from "@/lib/cli/postgres/cluster";
import { findPostmaster } from "@/lib/cli/postgres/postmaster";
import { secretsFile } from "@/lib/cli/setup/secrets";
import { CARELOOP, type Env, launch, tempFolder } from "./command";

export const READY = /Careloop is ready at (\S+)\n/;

export interface ServerOptions {
  env?: Env;
  args?: string[];
  /** A data folder to start on and to leave in place. Without it, a temporary one. */
  data?: string;
}

function settingsOf(data: string, appUrl: string, given: Env): Record<string, string> {
  const cluster = clusterFolder(data);
  return {
    ...JSON.parse(readFileSync(secretsFile(data), "utf8")),
    APP_URL: appUrl,
    FILES_DIR: `${data}/files`,
    NEXTAUTH_URL: appUrl,
    DATABASE_URL: given.DATABASE_URL ?? clusterUrl(cluster, findPostmaster(cluster)!.port),
    ...Object.fromEntries(Object.entries(given).filter(([, value]) => value !== undefined)),
  };
}

/** A real `careloop start` on a free port. Pass `env: { RATE_LIMITS: "on" }` to test limits. */
export async function startServer({ env = {}, args = [], data: kept }: ServerOptions = {}) {
  const data = kept ?? tempFolder();
  const given = { RATE_LIMITS: "off", ...env };
  const command = [CARELOOP, "start", "--port", "0", "--data", data, ...args];
  const running = launch(process.execPath, command, { env: given });

  async function stop(signal: NodeJS.Signals = "SIGTERM") {
    running.child.kill(signal);
    const result = await running.ended;
    if (!kept) rmSync(data, { recursive: true, force: true });
    return result;
  }

  try {
    const [, appUrl] = await running.waitForOutput(READY);
    const { localUrl } = JSON.parse(readFileSync(`${data}/server.json`, "utf8"));
    const url: string = env.APP_URL ? localUrl : appUrl;
    return { ...running, url, data, env: settingsOf(data, appUrl!, given), stop };
  } catch (error) {
    await stop();
    throw error;
  }
}

export type TestServer = Awaited<ReturnType<typeof startServer>>;

/** Points this process's services, `newAccount` and `client` at a server. Returns the way back. */
export async function useServer(server: Pick<TestServer, "env" | "url">) {
  const { disconnect } = await import("@/lib/platform/db/db");
  const settings = { ...server.env, TEST_SERVER_URL: server.url };
  const before = Object.keys(settings).map((name) => [name, process.env[name]] as const);
  await disconnect();
  Object.assign(process.env, settings);
  return async () => {
    await disconnect();
    for (const [name, value] of before) {
      if (value === undefined) delete process.env[name];
      else process.env[name] = value;
    }
  };
}

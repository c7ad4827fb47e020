import { rmSync } from "node:fs";
import { onTestFinished } from "vitest";
import { clusterFolder } from "@/lib/cli/postgres/cluster";
import { stopPostmaster } from "@/lib/cli/postgres/postmaster";
import { tempFolder } from "./command";
import { type ServerOptions, startServer } from "./server";

/** A folder that goes when the test ends, along with any Postgres left running on it. */
export function scratchFolder() {
  const folder = tempFolder();
  onTestFinished(async () => {
    await stopPostmaster(clusterFolder(folder));
    rmSync(folder, { recursive: true, force: true });
  });
  return folder;
}

/** A server that stops when the test ends, if it has not by then. */
export async function scratchServer(options?: ServerOptions) {
  const server = await startServer(options);
  onTestFinished(async () => void (await server.stop()));
  return server;
}

export const newPatientArgs = (email: string, data: string) => [
  ...["user", "create", email],
  ...["--role", "patient", "--name", "Ana", "--data", data],
];

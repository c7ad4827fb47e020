import type { TestProject } from "vitest/node";
import { startSharedServer } from "./shared-server";

declare module "vitest" {
  interface ProvidedContext {
    serverEnv: Record<string, string>;
  }
}

export default async function setup(project: TestProject) {
  const { env, stop } = await startSharedServer("api");
  project.provide("serverEnv", env);
  return stop;
}

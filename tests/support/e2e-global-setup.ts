import { startSharedServer } from "./shared-server";

export default async function setup() {
  const { env, stop } = await startSharedServer("e2e");
  // Playwright's workers inherit this environment, and read their base URL from it.
  Object.assign(process.env, env);
  return stop;
}

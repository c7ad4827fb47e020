import { z } from "zod";
import { describeApi, type RouteFiles } from "@/lib/platform/http/openapi";
import { route } from "@/lib/platform/http/route";
import manifest from "@/package.json";

/** webpack finds every route at build time, so that nobody keeps a list. */
async function loadRoutes(): Promise<RouteFiles> {
  const load = require.context("../..", true, /^\.\/.*\/route\.ts$/);
  // A module that imports an external ES module, such as pg, comes as a promise.
  const entries = load.keys().map(async (file) => [`/api${file.slice(1)}`, await load(file)]);
  return Object.fromEntries(await Promise.all(entries));
}

let document: Record<string, unknown> | undefined;

export const GET = route({
  summary: "This document",
  permission: "public",
  answer: z.looseObject({}),
  handle: async () => (document ??= describeApi(await loadRoutes(), manifest.version)),
});

import { afterAll, inject } from "vitest";
import { disconnect } from "@/lib/platform/db/db";

Object.assign(process.env, inject("serverEnv"));
afterAll(disconnect);

import { Problem } from "@/lib/platform/http/problem";
import { db } from "./db";

export async function checkDatabase(): Promise<{ status: "ok" }> {
  try {
    await db().installation.findFirstOrThrow({ select: { id: true } });
    return { status: "ok" };
  } catch {
    throw new Problem(503, "databaseDown", "The database does not answer.");
  }
}

import { say } from "@/bin/messages.mjs";
import { seedDemo } from "@/lib/demo/service";
import { db } from "@/lib/platform/db/db";

export async function isDemo(): Promise<boolean> {
  return (await db().installation.findFirstOrThrow({ select: { demo: true } })).demo;
}

/** The mark comes first, so that a demo that was cut short is finished and not taken for real. */
export async function ensureDemo(): Promise<void> {
  if (!(await isDemo())) {
    const marked = await db().$executeRaw`
      UPDATE "Installation" SET demo = true
      WHERE NOT EXISTS (SELECT FROM "Account") AND NOT EXISTS (SELECT FROM "Patient")`;
    if (marked === 0) {
      throw new Error(
        "This database holds real data, so --demo will not touch it. " +
          "Give the demo an empty folder of its own with --data, and leave DATABASE_URL unset.",
      );
    }
    say("Making up the demo's people and their history...");
  }
  await seedDemo();
}

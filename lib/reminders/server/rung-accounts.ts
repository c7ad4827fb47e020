import { Prisma } from "@/lib/platform/db/db";

/** The accounts that get patient `p`'s dose reminders: their own, or a dependant's guardians'. */
export const RUNG_ACCOUNTS = Prisma.sql`CASE WHEN p."accountId" IS NOT NULL THEN ARRAY[p."accountId"]
  ELSE ARRAY(SELECT "accountId" FROM "CareLink"
    WHERE "patientId" = p.id AND state = 'active' AND role = 'guardian') END`;

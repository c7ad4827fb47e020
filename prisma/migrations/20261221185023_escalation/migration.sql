-- CreateEnum
CREATE TYPE "AlertKind" AS ENUM ('unanswered', 'snoozed', 'sideEffect', 'misses');

-- CreateEnum
CREATE TYPE "AlertState" AS ENUM ('open', 'withdrawn', 'closed', 'lapsed');

-- CreateEnum
CREATE TYPE "Withdrawal" AS ENUM ('syncedLate', 'recorded', 'noLongerApplies');

-- CreateEnum
CREATE TYPE "ReminderReach" AS ENUM ('shown', 'accepted', 'failed', 'noDevice');

-- CreateEnum
CREATE TYPE "ContactReach" AS ENUM ('noContact', 'noAddress', 'noMail', 'sending', 'mailed', 'pushed', 'failed', 'notNeeded');

-- CreateTable
CREATE TABLE "Alert" (
    "id" UUID NOT NULL,
    "patientId" UUID NOT NULL,
    "kind" "AlertKind" NOT NULL,
    "state" "AlertState" NOT NULL,
    "raisedAt" TIMESTAMPTZ(3) NOT NULL,
    "doseIds" TEXT[],
    "dueAt" TIMESTAMPTZ(3),
    "date" DATE,
    "reportId" UUID,
    "medicationId" UUID,
    "reach" "ReminderReach",
    "contactReach" "ContactReach",
    "contactId" UUID,
    "toldIds" UUID[],
    "handOnAt" TIMESTAMPTZ(3),
    "claimedById" UUID,
    "endedAt" TIMESTAMPTZ(3),
    "withdrawal" "Withdrawal",
    "sequence" INTEGER NOT NULL,

    CONSTRAINT "Alert_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "Watch" (
    "patientId" UUID NOT NULL,
    "checkAt" TIMESTAMPTZ(3) NOT NULL,

    CONSTRAINT "Watch_pkey" PRIMARY KEY ("patientId")
);

-- CreateTable
CREATE TABLE "EmergencyContact" (
    "patientId" UUID NOT NULL,
    "name" TEXT,
    "relation" TEXT,
    "phone" TEXT,
    "email" TEXT,
    "locale" TEXT NOT NULL,
    "sequence" INTEGER NOT NULL,

    CONSTRAINT "EmergencyContact_pkey" PRIMARY KEY ("patientId")
);

-- CreateTable
CREATE TABLE "ContactMail" (
    "alertId" UUID NOT NULL,
    "sendAt" TIMESTAMPTZ(3) NOT NULL,
    "attempts" INTEGER NOT NULL DEFAULT 0,

    CONSTRAINT "ContactMail_pkey" PRIMARY KEY ("alertId")
);

-- CreateIndex
CREATE INDEX "Alert_patientId_sequence_idx" ON "Alert"("patientId", "sequence");

-- CreateIndex
CREATE INDEX "Alert_patientId_raisedAt_idx" ON "Alert"("patientId", "raisedAt");

-- CreateIndex
CREATE INDEX "Alert_state_idx" ON "Alert"("state");

-- CreateIndex
CREATE INDEX "Alert_claimedById_idx" ON "Alert"("claimedById");

-- CreateIndex
CREATE INDEX "Watch_checkAt_idx" ON "Watch"("checkAt");

-- AddForeignKey
ALTER TABLE "Alert" ADD CONSTRAINT "Alert_patientId_fkey" FOREIGN KEY ("patientId") REFERENCES "Patient"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Alert" ADD CONSTRAINT "Alert_patientId_medicationId_fkey" FOREIGN KEY ("patientId", "medicationId") REFERENCES "Medication"("patientId", "id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Alert" ADD CONSTRAINT "Alert_claimedById_fkey" FOREIGN KEY ("claimedById") REFERENCES "Account"("id") ON DELETE SET NULL ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Watch" ADD CONSTRAINT "Watch_patientId_fkey" FOREIGN KEY ("patientId") REFERENCES "Patient"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "EmergencyContact" ADD CONSTRAINT "EmergencyContact_patientId_fkey" FOREIGN KEY ("patientId") REFERENCES "Patient"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "ContactMail" ADD CONSTRAINT "ContactMail_alertId_fkey" FOREIGN KEY ("alertId") REFERENCES "Alert"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- Written by hand
ALTER TABLE "Alert" ADD CONSTRAINT "Alert_kind_columns" CHECK (
  ("dueAt" IS NOT NULL) = (kind IN ('unanswered', 'snoozed'))
  AND ("reportId" IS NOT NULL) = (kind = 'sideEffect')
  AND num_nonnulls(date, "contactReach") = CASE kind WHEN 'misses' THEN 2 ELSE 0 END
);

ALTER TABLE "Alert" ADD CONSTRAINT "Alert_state_columns" CHECK (
  ("endedAt" IS NULL) = (state = 'open') AND (withdrawal IS NOT NULL) = (state = 'withdrawn')
);

CREATE UNIQUE INDEX "Alert_one_open_for_a_time" ON "Alert" ("patientId", "dueAt") WHERE state = 'open';
CREATE UNIQUE INDEX "Alert_one_for_a_day" ON "Alert" ("patientId", date) WHERE state <> 'withdrawn';
CREATE UNIQUE INDEX "Alert_one_for_a_report" ON "Alert" ("reportId") WHERE state <> 'withdrawn';

ALTER TABLE "EmergencyContact" ADD CONSTRAINT "EmergencyContact_whole_or_empty" CHECK (
  num_nonnulls(name, phone) = 2 OR num_nonnulls(name, relation, phone, email) = 0
);

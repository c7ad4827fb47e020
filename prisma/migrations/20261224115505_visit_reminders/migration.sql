-- AlterEnum
-- This migration adds more than one value to an enum.
-- With PostgreSQL versions 11 and earlier, this is not possible
-- in a single migration. This can be worked around by creating
-- multiple migrations, each migration adding only one value to
-- the enum.


ALTER TYPE "NoticeKind" ADD VALUE 'visitReminder';
ALTER TYPE "NoticeKind" ADD VALUE 'visitBooked';
ALTER TYPE "NoticeKind" ADD VALUE 'visitMoved';
ALTER TYPE "NoticeKind" ADD VALUE 'visitAltered';
ALTER TYPE "NoticeKind" ADD VALUE 'visitCancelled';
ALTER TYPE "NoticeKind" ADD VALUE 'visitApproved';
ALTER TYPE "NoticeKind" ADD VALUE 'visitDeclined';
ALTER TYPE "NoticeKind" ADD VALUE 'visitSettled';
ALTER TYPE "NoticeKind" ADD VALUE 'visitLate';
ALTER TYPE "NoticeKind" ADD VALUE 'visitOnTime';
ALTER TYPE "NoticeKind" ADD VALUE 'visitRequested';
ALTER TYPE "NoticeKind" ADD VALUE 'dutyReminder';

-- AlterTable
ALTER TABLE "Notification" ADD COLUMN     "eventAt" TIMESTAMPTZ(3),
ADD COLUMN     "expiresAt" TIMESTAMPTZ(3),
ADD COLUMN     "formerly" TEXT,
ADD COLUMN     "revision" INTEGER,
ADD COLUMN     "sealedDetail" TEXT,
ADD COLUMN     "sealedRemark" TEXT;

-- CreateTable
CREATE TABLE "VisitDelay" (
    "id" UUID NOT NULL,
    "patientId" UUID NOT NULL,
    "revision" INTEGER NOT NULL,
    "minutes" INTEGER NOT NULL,
    "sequence" INTEGER NOT NULL,

    CONSTRAINT "VisitDelay_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "StatedDelay" (
    "practitionerId" UUID NOT NULL,
    "minutes" INTEGER NOT NULL,
    "until" TIMESTAMPTZ(3) NOT NULL,

    CONSTRAINT "StatedDelay_pkey" PRIMARY KEY ("practitionerId")
);

-- CreateTable
CREATE TABLE "DutyChoice" (
    "accountId" UUID NOT NULL,
    "minutesBefore" INTEGER,

    CONSTRAINT "DutyChoice_pkey" PRIMARY KEY ("accountId")
);

-- CreateTable
CREATE TABLE "Letter" (
    "id" UUID NOT NULL,
    "patientId" UUID NOT NULL,
    "kind" "NoticeKind" NOT NULL,
    "topic" TEXT,
    "date" DATE,
    "wallTime" TEXT,
    "formerly" TEXT,
    "count" INTEGER,
    "phone" TEXT,
    "mailAt" TIMESTAMPTZ(3) NOT NULL,
    "attempts" INTEGER NOT NULL DEFAULT 0,
    "expiresAt" TIMESTAMPTZ(3) NOT NULL,

    CONSTRAINT "Letter_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "VisitPlan" (
    "id" UUID NOT NULL,
    "patientId" UUID NOT NULL,
    "isElsewhere" BOOLEAN NOT NULL,
    "start" TIMESTAMPTZ(3) NOT NULL,
    "timeZone" TEXT NOT NULL,
    "revision" INTEGER NOT NULL,
    "sealedDetail" TEXT,
    "phone" TEXT,
    "minutes" INTEGER[],
    "isOwnChoice" BOOLEAN NOT NULL,
    "rings" BOOLEAN NOT NULL,
    "nextRingAt" TIMESTAMPTZ(3),
    "bookedById" UUID,
    "isNews" BOOLEAN NOT NULL,

    CONSTRAINT "VisitPlan_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "ReminderChoice" (
    "id" UUID NOT NULL,
    "patientId" UUID NOT NULL,
    "minutes" INTEGER[],
    "isRemoved" BOOLEAN NOT NULL,
    "sequence" INTEGER NOT NULL,

    CONSTRAINT "ReminderChoice_pkey" PRIMARY KEY ("id")
);

-- CreateIndex
CREATE INDEX "VisitDelay_patientId_sequence_idx" ON "VisitDelay"("patientId", "sequence");

-- CreateIndex
CREATE INDEX "Letter_mailAt_idx" ON "Letter"("mailAt");

-- CreateIndex
CREATE INDEX "Letter_topic_idx" ON "Letter"("topic");

-- CreateIndex
CREATE INDEX "VisitPlan_patientId_idx" ON "VisitPlan"("patientId");

-- CreateIndex
CREATE INDEX "VisitPlan_nextRingAt_idx" ON "VisitPlan"("nextRingAt");

-- CreateIndex
CREATE INDEX "VisitPlan_isNews_idx" ON "VisitPlan"("isNews");

-- CreateIndex
CREATE INDEX "ReminderChoice_patientId_sequence_idx" ON "ReminderChoice"("patientId", "sequence");

-- AddForeignKey
ALTER TABLE "VisitDelay" ADD CONSTRAINT "VisitDelay_id_fkey" FOREIGN KEY ("id") REFERENCES "Appointment"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "StatedDelay" ADD CONSTRAINT "StatedDelay_practitionerId_fkey" FOREIGN KEY ("practitionerId") REFERENCES "Practitioner"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "DutyChoice" ADD CONSTRAINT "DutyChoice_accountId_fkey" FOREIGN KEY ("accountId") REFERENCES "Account"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Letter" ADD CONSTRAINT "Letter_patientId_fkey" FOREIGN KEY ("patientId") REFERENCES "Patient"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "VisitPlan" ADD CONSTRAINT "VisitPlan_patientId_fkey" FOREIGN KEY ("patientId") REFERENCES "Patient"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "ReminderChoice" ADD CONSTRAINT "ReminderChoice_patientId_fkey" FOREIGN KEY ("patientId") REFERENCES "Patient"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- Written by hand
ALTER TABLE "VisitPlan" ADD CONSTRAINT "VisitPlan_rings_before_start" CHECK (
  "nextRingAt" IS NULL OR (rings AND "nextRingAt" < start)
);

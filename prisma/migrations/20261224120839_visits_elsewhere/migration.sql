-- CreateEnum
CREATE TYPE "OutsideOutcome" AS ENUM ('planned', 'attended', 'missed', 'cancelled');

-- CreateTable
CREATE TABLE "OutsideVisit" (
    "id" UUID NOT NULL,
    "patientId" UUID NOT NULL,
    "sealedTitle" TEXT NOT NULL,
    "sealedProfessional" TEXT,
    "sealedPlace" TEXT,
    "sealedAddress" TEXT,
    "sealedPhone" TEXT,
    "sealedNotes" TEXT,
    "start" TIMESTAMPTZ(3) NOT NULL,
    "minutes" INTEGER NOT NULL,
    "timeZone" TEXT NOT NULL,
    "outcome" "OutsideOutcome" NOT NULL,
    "hasOwnReminders" BOOLEAN NOT NULL,
    "reminderMinutes" INTEGER[],
    "removed" BOOLEAN NOT NULL DEFAULT false,
    "revision" INTEGER NOT NULL DEFAULT 0,
    "sequence" INTEGER NOT NULL,

    CONSTRAINT "OutsideVisit_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "OutsideProfessional" (
    "id" UUID NOT NULL,
    "patientId" UUID NOT NULL,
    "sealedName" TEXT NOT NULL,
    "sealedSpecialty" TEXT,
    "sealedPlace" TEXT,
    "sealedAddress" TEXT,
    "sealedPhone" TEXT,
    "removed" BOOLEAN NOT NULL DEFAULT false,
    "sequence" INTEGER NOT NULL,

    CONSTRAINT "OutsideProfessional_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "CalendarFeed" (
    "id" UUID NOT NULL,
    "patientId" UUID NOT NULL,
    "accountId" UUID NOT NULL,
    "linkId" UUID,
    "keyHash" TEXT NOT NULL,
    "wantsDetails" BOOLEAN NOT NULL,
    "createdAt" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,
    "lastReadAt" TIMESTAMPTZ(3),

    CONSTRAINT "CalendarFeed_pkey" PRIMARY KEY ("id")
);

-- CreateIndex
CREATE INDEX "OutsideVisit_patientId_sequence_idx" ON "OutsideVisit"("patientId", "sequence");

-- CreateIndex
CREATE INDEX "OutsideProfessional_patientId_sequence_idx" ON "OutsideProfessional"("patientId", "sequence");

-- CreateIndex
CREATE UNIQUE INDEX "CalendarFeed_keyHash_key" ON "CalendarFeed"("keyHash");

-- CreateIndex
CREATE INDEX "CalendarFeed_patientId_idx" ON "CalendarFeed"("patientId");

-- CreateIndex
CREATE INDEX "CalendarFeed_accountId_idx" ON "CalendarFeed"("accountId");

-- CreateIndex
CREATE INDEX "CalendarFeed_linkId_idx" ON "CalendarFeed"("linkId");

-- AddForeignKey
ALTER TABLE "OutsideVisit" ADD CONSTRAINT "OutsideVisit_patientId_fkey" FOREIGN KEY ("patientId") REFERENCES "Patient"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "OutsideProfessional" ADD CONSTRAINT "OutsideProfessional_patientId_fkey" FOREIGN KEY ("patientId") REFERENCES "Patient"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "CalendarFeed" ADD CONSTRAINT "CalendarFeed_patientId_fkey" FOREIGN KEY ("patientId") REFERENCES "Patient"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "CalendarFeed" ADD CONSTRAINT "CalendarFeed_accountId_fkey" FOREIGN KEY ("accountId") REFERENCES "Account"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "CalendarFeed" ADD CONSTRAINT "CalendarFeed_linkId_fkey" FOREIGN KEY ("linkId") REFERENCES "CareLink"("id") ON DELETE CASCADE ON UPDATE CASCADE;

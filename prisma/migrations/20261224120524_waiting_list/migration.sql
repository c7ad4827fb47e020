-- CreateEnum
CREATE TYPE "OfferOutcome" AS ENUM ('accepted', 'declined', 'lapsed', 'withdrawn');

-- AlterEnum
ALTER TYPE "NoticeKind" ADD VALUE 'slotOffered';

-- CreateTable
CREATE TABLE "WaitingEntry" (
    "id" UUID NOT NULL,
    "patientId" UUID NOT NULL,
    "weekdays" TEXT[],
    "parts" TEXT[],
    "anyPractitioner" BOOLEAN NOT NULL,
    "noticeHours" INTEGER NOT NULL,
    "joinedAt" TIMESTAMPTZ(3) NOT NULL,
    "joinedById" UUID NOT NULL,
    "leftAt" TIMESTAMPTZ(3),
    "sequence" INTEGER NOT NULL,

    CONSTRAINT "WaitingEntry_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "SlotHold" (
    "id" UUID NOT NULL,
    "freedById" UUID NOT NULL,
    "practitionerId" UUID NOT NULL,
    "start" TIMESTAMPTZ(3) NOT NULL,
    "end" TIMESTAMPTZ(3) NOT NULL,
    "offerFrom" TIMESTAMPTZ(3) NOT NULL,
    "heldUntil" TIMESTAMPTZ(3),

    CONSTRAINT "SlotHold_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "SlotOffer" (
    "id" UUID NOT NULL,
    "appointmentId" UUID NOT NULL,
    "holdId" UUID NOT NULL,
    "practitionerId" UUID NOT NULL,
    "siteId" UUID,
    "start" TIMESTAMPTZ(3) NOT NULL,
    "visitStart" TIMESTAMPTZ(3) NOT NULL,
    "offeredAt" TIMESTAMPTZ(3) NOT NULL,
    "expiresAt" TIMESTAMPTZ(3) NOT NULL,
    "outcome" "OfferOutcome",

    CONSTRAINT "SlotOffer_pkey" PRIMARY KEY ("id")
);

-- CreateIndex
CREATE INDEX "WaitingEntry_patientId_sequence_idx" ON "WaitingEntry"("patientId", "sequence");

-- CreateIndex
CREATE INDEX "SlotOffer_appointmentId_idx" ON "SlotOffer"("appointmentId");

-- CreateIndex
CREATE INDEX "SlotOffer_holdId_idx" ON "SlotOffer"("holdId");

-- CreateIndex
CREATE INDEX "SlotOffer_offeredAt_idx" ON "SlotOffer"("offeredAt");

-- AddForeignKey
ALTER TABLE "WaitingEntry" ADD CONSTRAINT "WaitingEntry_id_fkey" FOREIGN KEY ("id") REFERENCES "Appointment"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "SlotOffer" ADD CONSTRAINT "SlotOffer_appointmentId_fkey" FOREIGN KEY ("appointmentId") REFERENCES "WaitingEntry"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- A visit has one open offer at most, and so has a hold.
ALTER TABLE "SlotOffer"
  ADD CONSTRAINT "SlotOffer_one_for_a_visit" EXCLUDE ("appointmentId" WITH =) WHERE (outcome IS NULL),
  ADD CONSTRAINT "SlotOffer_one_for_a_hold" EXCLUDE ("holdId" WITH =) WHERE (outcome IS NULL);

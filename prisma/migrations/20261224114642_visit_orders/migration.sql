-- CreateEnum
CREATE TYPE "VisitOrderKind" AS ENUM ('order', 'recall');

-- CreateEnum
CREATE TYPE "VisitOrderEnd" AS ENUM ('withdrawn', 'dismissed');

-- AlterEnum
-- This migration adds more than one value to an enum.
-- With PostgreSQL versions 11 and earlier, this is not possible
-- in a single migration. This can be worked around by creating
-- multiple migrations, each migration adding only one value to
-- the enum.


ALTER TYPE "NoticeKind" ADD VALUE 'visitOrdered';
ALTER TYPE "NoticeKind" ADD VALUE 'recallDue';

-- CreateTable
CREATE TABLE "VisitOrder" (
    "id" UUID NOT NULL,
    "patientId" UUID NOT NULL,
    "kind" "VisitOrderKind" NOT NULL,
    "serviceId" UUID NOT NULL,
    "practitionerId" UUID,
    "orderedById" UUID,
    "afterVisitId" UUID,
    "dueOn" DATE,
    "meetsFrom" TIMESTAMPTZ(3) NOT NULL,
    "sealedNote" TEXT,
    "appointmentId" UUID,
    "endedAs" "VisitOrderEnd",
    "tellAt" TIMESTAMPTZ(3),
    "createdAt" TIMESTAMPTZ(3) NOT NULL,
    "sequence" INTEGER NOT NULL,

    CONSTRAINT "VisitOrder_pkey" PRIMARY KEY ("id")
);

-- CreateIndex
CREATE UNIQUE INDEX "VisitOrder_afterVisitId_key" ON "VisitOrder"("afterVisitId");

-- CreateIndex
CREATE INDEX "VisitOrder_patientId_sequence_idx" ON "VisitOrder"("patientId", "sequence");

-- CreateIndex
CREATE INDEX "VisitOrder_appointmentId_idx" ON "VisitOrder"("appointmentId");

-- CreateIndex
CREATE INDEX "VisitOrder_tellAt_idx" ON "VisitOrder"("tellAt");

-- AddForeignKey
ALTER TABLE "VisitOrder" ADD CONSTRAINT "VisitOrder_patientId_fkey" FOREIGN KEY ("patientId") REFERENCES "Patient"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "VisitOrder" ADD CONSTRAINT "VisitOrder_serviceId_fkey" FOREIGN KEY ("serviceId") REFERENCES "Service"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "VisitOrder" ADD CONSTRAINT "VisitOrder_practitionerId_fkey" FOREIGN KEY ("practitionerId") REFERENCES "Practitioner"("id") ON DELETE SET NULL ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "VisitOrder" ADD CONSTRAINT "VisitOrder_orderedById_fkey" FOREIGN KEY ("orderedById") REFERENCES "Account"("id") ON DELETE SET NULL ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "VisitOrder" ADD CONSTRAINT "VisitOrder_afterVisitId_fkey" FOREIGN KEY ("afterVisitId") REFERENCES "Appointment"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "VisitOrder" ADD CONSTRAINT "VisitOrder_appointmentId_fkey" FOREIGN KEY ("appointmentId") REFERENCES "Appointment"("id") ON DELETE SET NULL ON UPDATE CASCADE;

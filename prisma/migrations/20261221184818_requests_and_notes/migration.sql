-- CreateEnum
CREATE TYPE "RequestKind" AS ENUM ('ranOut', 'changeTime', 'sideEffect', 'forgot', 'other');

-- CreateEnum
CREATE TYPE "RequestState" AS ENUM ('new', 'inReview', 'approved', 'rejected', 'withdrawn');

-- CreateTable
CREATE TABLE "CarerNote" (
    "id" UUID NOT NULL,
    "patientId" UUID NOT NULL,
    "authorId" UUID,
    "sealedText" TEXT,
    "writtenAt" TIMESTAMPTZ(3) NOT NULL,
    "editedAt" TIMESTAMPTZ(3),
    "version" INTEGER NOT NULL DEFAULT 1,
    "sequence" INTEGER NOT NULL,

    CONSTRAINT "CarerNote_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "CareRequest" (
    "id" UUID NOT NULL,
    "patientId" UUID NOT NULL,
    "kind" "RequestKind" NOT NULL,
    "state" "RequestState" NOT NULL DEFAULT 'new',
    "madeById" UUID,
    "madeAt" TIMESTAMPTZ(3) NOT NULL,
    "sealedMessage" TEXT,
    "medicationId" UUID,
    "fromTime" TEXT,
    "toTime" TEXT,
    "sealedEffect" TEXT,
    "severity" "EffectSeverity",
    "doseId" TEXT,
    "dueAt" TIMESTAMPTZ(3),
    "takenAt" TIMESTAMPTZ(3),
    "answeredById" UUID,
    "answeredAt" TIMESTAMPTZ(3),
    "sealedReply" TEXT,
    "sequence" INTEGER NOT NULL,

    CONSTRAINT "CareRequest_pkey" PRIMARY KEY ("id")
);

-- CreateIndex
CREATE INDEX "CarerNote_patientId_sequence_idx" ON "CarerNote"("patientId", "sequence");

-- CreateIndex
CREATE INDEX "CarerNote_authorId_idx" ON "CarerNote"("authorId");

-- CreateIndex
CREATE INDEX "CareRequest_patientId_sequence_idx" ON "CareRequest"("patientId", "sequence");

-- CreateIndex
CREATE INDEX "CareRequest_medicationId_idx" ON "CareRequest"("medicationId");

-- AddForeignKey
ALTER TABLE "CarerNote" ADD CONSTRAINT "CarerNote_patientId_fkey" FOREIGN KEY ("patientId") REFERENCES "Patient"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "CarerNote" ADD CONSTRAINT "CarerNote_authorId_fkey" FOREIGN KEY ("authorId") REFERENCES "Account"("id") ON DELETE SET NULL ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "CareRequest" ADD CONSTRAINT "CareRequest_patientId_fkey" FOREIGN KEY ("patientId") REFERENCES "Patient"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "CareRequest" ADD CONSTRAINT "CareRequest_patientId_medicationId_fkey" FOREIGN KEY ("patientId", "medicationId") REFERENCES "Medication"("patientId", "id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "CareRequest" ADD CONSTRAINT "CareRequest_madeById_fkey" FOREIGN KEY ("madeById") REFERENCES "Account"("id") ON DELETE SET NULL ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "CareRequest" ADD CONSTRAINT "CareRequest_answeredById_fkey" FOREIGN KEY ("answeredById") REFERENCES "Account"("id") ON DELETE SET NULL ON UPDATE CASCADE;

ALTER TABLE "CareRequest" ADD CONSTRAINT "CareRequest_columns_of_kind" CHECK (
  ("kind" IN ('sideEffect', 'other') OR "medicationId" IS NOT NULL)
  AND num_nonnulls("fromTime", "toTime") = CASE "kind" WHEN 'changeTime' THEN 2 ELSE 0 END
  AND num_nonnulls("sealedEffect", "severity") = CASE "kind" WHEN 'sideEffect' THEN 2 ELSE 0 END
  AND num_nonnulls("doseId", "dueAt") = CASE "kind" WHEN 'forgot' THEN 2 ELSE 0 END
  AND ("kind" = 'forgot' OR "takenAt" IS NULL)
  AND ("kind" <> 'other' OR "sealedMessage" IS NOT NULL)
);

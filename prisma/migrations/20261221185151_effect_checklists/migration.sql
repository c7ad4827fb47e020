-- DropForeignKey
ALTER TABLE "TrackedEffect" DROP CONSTRAINT "TrackedEffect_patientId_medicationId_fkey";

-- DropTable
DROP TABLE "TrackedEffect";

-- DropEnum
DROP TYPE "EffectOrigin";

-- CreateTable
CREATE TABLE "EffectChecklist" (
    "medicationId" UUID NOT NULL,
    "patientId" UUID NOT NULL,
    "sealedNames" TEXT[],
    "sequence" INTEGER NOT NULL,

    CONSTRAINT "EffectChecklist_pkey" PRIMARY KEY ("medicationId")
);

-- CreateIndex
CREATE INDEX "EffectChecklist_patientId_sequence_idx" ON "EffectChecklist"("patientId", "sequence");

-- CreateIndex
CREATE UNIQUE INDEX "EffectChecklist_patientId_medicationId_key" ON "EffectChecklist"("patientId", "medicationId");

-- AddForeignKey
ALTER TABLE "EffectChecklist" ADD CONSTRAINT "EffectChecklist_patientId_medicationId_fkey" FOREIGN KEY ("patientId", "medicationId") REFERENCES "Medication"("patientId", "id") ON DELETE CASCADE ON UPDATE CASCADE;

-- CreateEnum
CREATE TYPE "EffectSeverity" AS ENUM ('mild', 'moderate', 'severe');

-- CreateEnum
CREATE TYPE "EffectOrigin" AS ENUM ('catalog', 'own');

-- CreateEnum
CREATE TYPE "PhotoKind" AS ENUM ('pill', 'pack');

-- CreateTable
CREATE TABLE "TrackedEffect" (
    "id" UUID NOT NULL,
    "patientId" UUID NOT NULL,
    "medicationId" UUID NOT NULL,
    "sealedName" TEXT NOT NULL,
    "origin" "EffectOrigin" NOT NULL,
    "removed" BOOLEAN NOT NULL DEFAULT false,
    "sequence" INTEGER NOT NULL,

    CONSTRAINT "TrackedEffect_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "EffectReport" (
    "id" UUID NOT NULL,
    "patientId" UUID NOT NULL,
    "medicationId" UUID,
    "at" TIMESTAMPTZ(3) NOT NULL,
    "sealedNote" TEXT,
    "removed" BOOLEAN NOT NULL DEFAULT false,
    "version" INTEGER NOT NULL DEFAULT 1,
    "reportedById" UUID,
    "sequence" INTEGER NOT NULL,

    CONSTRAINT "EffectReport_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "ReportedEffect" (
    "reportId" UUID NOT NULL,
    "position" INTEGER NOT NULL,
    "sealedName" TEXT NOT NULL,
    "severity" "EffectSeverity" NOT NULL,

    CONSTRAINT "ReportedEffect_pkey" PRIMARY KEY ("reportId","position")
);

-- CreateTable
CREATE TABLE "LooseFile" (
    "id" UUID NOT NULL,
    "deleteAfter" TIMESTAMPTZ(3) NOT NULL,

    CONSTRAINT "LooseFile_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "MedicinePhoto" (
    "id" UUID NOT NULL,
    "patientId" UUID NOT NULL,
    "medicationId" UUID NOT NULL,
    "kind" "PhotoKind" NOT NULL,
    "fileId" UUID,
    "width" INTEGER NOT NULL,
    "height" INTEGER NOT NULL,
    "bytes" INTEGER NOT NULL,
    "sequence" INTEGER NOT NULL,

    CONSTRAINT "MedicinePhoto_pkey" PRIMARY KEY ("id")
);

-- CreateIndex
CREATE INDEX "TrackedEffect_patientId_sequence_idx" ON "TrackedEffect"("patientId", "sequence");

-- CreateIndex
CREATE INDEX "TrackedEffect_medicationId_idx" ON "TrackedEffect"("medicationId");

-- CreateIndex
CREATE INDEX "EffectReport_patientId_sequence_idx" ON "EffectReport"("patientId", "sequence");

-- CreateIndex
CREATE INDEX "EffectReport_patientId_at_idx" ON "EffectReport"("patientId", "at");

-- CreateIndex
CREATE INDEX "EffectReport_medicationId_idx" ON "EffectReport"("medicationId");

-- CreateIndex
CREATE INDEX "LooseFile_deleteAfter_idx" ON "LooseFile"("deleteAfter");

-- CreateIndex
CREATE UNIQUE INDEX "MedicinePhoto_fileId_key" ON "MedicinePhoto"("fileId");

-- CreateIndex
CREATE INDEX "MedicinePhoto_patientId_sequence_idx" ON "MedicinePhoto"("patientId", "sequence");

-- CreateIndex
CREATE INDEX "MedicinePhoto_medicationId_idx" ON "MedicinePhoto"("medicationId");

-- AddForeignKey
ALTER TABLE "TrackedEffect" ADD CONSTRAINT "TrackedEffect_patientId_medicationId_fkey" FOREIGN KEY ("patientId", "medicationId") REFERENCES "Medication"("patientId", "id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "EffectReport" ADD CONSTRAINT "EffectReport_patientId_fkey" FOREIGN KEY ("patientId") REFERENCES "Patient"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "EffectReport" ADD CONSTRAINT "EffectReport_patientId_medicationId_fkey" FOREIGN KEY ("patientId", "medicationId") REFERENCES "Medication"("patientId", "id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "ReportedEffect" ADD CONSTRAINT "ReportedEffect_reportId_fkey" FOREIGN KEY ("reportId") REFERENCES "EffectReport"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "MedicinePhoto" ADD CONSTRAINT "MedicinePhoto_patientId_medicationId_fkey" FOREIGN KEY ("patientId", "medicationId") REFERENCES "Medication"("patientId", "id") ON DELETE CASCADE ON UPDATE CASCADE;

CREATE UNIQUE INDEX "MedicinePhoto_one_of_a_kind" ON "MedicinePhoto" ("medicationId", kind) WHERE "fileId" IS NOT NULL;
ALTER TABLE "MedicinePhoto" ADD CONSTRAINT "MedicinePhoto_size" CHECK (width > 0 AND height > 0 AND bytes > 0);

-- For any column that holds a file's id, named in the argument. A trigger also sees cascades.
CREATE FUNCTION hold_file() RETURNS trigger LANGUAGE plpgsql AS $$
DECLARE
  released uuid := to_jsonb(OLD) ->> TG_ARGV[0];
  held uuid := to_jsonb(NEW) ->> TG_ARGV[0];
BEGIN
  IF held IS NOT DISTINCT FROM released THEN RETURN NULL; END IF;
  IF held IS NOT NULL THEN
    DELETE FROM "LooseFile" WHERE id = held;
    IF NOT FOUND THEN RAISE EXCEPTION 'file % is gone, or held by another row', held; END IF;
  END IF;
  IF released IS NOT NULL THEN
    INSERT INTO "LooseFile" VALUES (released, date_trunc('second', now()));
  END IF;
  RETURN NULL;
END $$;

CREATE TRIGGER "MedicinePhoto_file" AFTER INSERT OR DELETE OR UPDATE OF "fileId" ON "MedicinePhoto"
  FOR EACH ROW EXECUTE FUNCTION hold_file('fileId');

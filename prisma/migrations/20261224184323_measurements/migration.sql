-- CreateEnum
CREATE TYPE "MeasurementType" AS ENUM ('bloodPressure', 'pulse', 'glucose', 'weight', 'height', 'temperature', 'oxygenSaturation', 'pain', 'water');

-- CreateEnum
CREATE TYPE "MealContext" AS ENUM ('fasting', 'beforeMeal', 'afterMeal', 'bedtime');

-- AlterEnum
ALTER TYPE "AlertKind" ADD VALUE 'reading';

-- AlterEnum
ALTER TYPE "NoticeKind" ADD VALUE 'measurementDue';
ALTER TYPE "NoticeKind" ADD VALUE 'alertReading';

-- CreateTable
CREATE TABLE "Measurement" (
    "id" UUID NOT NULL,
    "patientId" UUID NOT NULL,
    "type" "MeasurementType" NOT NULL,
    "value" DECIMAL(10,4) NOT NULL,
    "diastolic" DECIMAL(10,4),
    "unit" TEXT NOT NULL,
    "meal" "MealContext",
    "at" TIMESTAMPTZ(3) NOT NULL,
    "sealedNote" TEXT,
    "removed" BOOLEAN NOT NULL DEFAULT false,
    "version" INTEGER NOT NULL DEFAULT 1,
    "recordedById" UUID,
    "sequence" INTEGER NOT NULL,

    CONSTRAINT "Measurement_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "MeasurementPlan" (
    "patientId" UUID NOT NULL,
    "type" "MeasurementType" NOT NULL,
    "isOn" BOOLEAN NOT NULL,
    "unit" TEXT NOT NULL,
    "times" TEXT[],
    "weekdays" TEXT[],
    "low" DECIMAL(10,4),
    "high" DECIMAL(10,4),
    "diastolicLow" DECIMAL(10,4),
    "diastolicHigh" DECIMAL(10,4),
    "alertsCarers" BOOLEAN NOT NULL,
    "nextRingAt" TIMESTAMPTZ(3),
    "version" INTEGER NOT NULL,
    "sequence" INTEGER NOT NULL,

    CONSTRAINT "MeasurementPlan_pkey" PRIMARY KEY ("patientId","type")
);

-- CreateIndex
CREATE INDEX "Measurement_patientId_sequence_idx" ON "Measurement"("patientId", "sequence");

-- CreateIndex
CREATE INDEX "Measurement_patientId_at_idx" ON "Measurement"("patientId", "at");

-- CreateIndex
CREATE INDEX "MeasurementPlan_patientId_sequence_idx" ON "MeasurementPlan"("patientId", "sequence");

-- CreateIndex
CREATE INDEX "MeasurementPlan_nextRingAt_idx" ON "MeasurementPlan"("nextRingAt");

-- AddForeignKey
ALTER TABLE "Measurement" ADD CONSTRAINT "Measurement_patientId_fkey" FOREIGN KEY ("patientId") REFERENCES "Patient"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "MeasurementPlan" ADD CONSTRAINT "MeasurementPlan_patientId_fkey" FOREIGN KEY ("patientId") REFERENCES "Patient"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- Written by hand
ALTER TABLE "Measurement" ADD CONSTRAINT "Measurement_type_columns" CHECK (
  (diastolic IS NOT NULL) = (type = 'bloodPressure') AND (meal IS NULL OR type = 'glucose')
);

ALTER TABLE "MeasurementPlan" ADD CONSTRAINT "MeasurementPlan_ranges" CHECK (
  low < high AND "diastolicLow" < "diastolicHigh"
);

-- A value of an enum cannot be used in the transaction that adds it, but its text can.
ALTER TABLE "Alert" DROP CONSTRAINT "Alert_kind_columns", ADD CONSTRAINT "Alert_kind_columns" CHECK (
  ("dueAt" IS NOT NULL) = (kind IN ('unanswered', 'snoozed'))
  AND ("reportId" IS NOT NULL) = (kind::text IN ('sideEffect', 'reading'))
  AND num_nonnulls(date, "contactReach") = CASE kind WHEN 'misses' THEN 2 ELSE 0 END
);

-- CreateEnum
CREATE TYPE "Role" AS ENUM ('patient', 'doctor', 'therapist', 'nurse', 'receptionist', 'pathologist', 'navigator', 'accountant', 'ambulance', 'admin');

-- CreateEnum
CREATE TYPE "DoseAction" AS ENUM ('taken', 'skipped', 'snoozed', 'undone');

-- CreateEnum
CREATE TYPE "MedicationStatus" AS ENUM ('draft', 'active', 'archived');

-- CreateEnum
CREATE TYPE "OrderStatus" AS ENUM ('active', 'onHold', 'completed', 'stopped', 'cancelled', 'unknown');

-- CreateEnum
CREATE TYPE "JumpedDoses" AS ENUM ('keep', 'now');

-- CreateTable
CREATE TABLE "Account" (
    "id" UUID NOT NULL,
    "email" TEXT NOT NULL,
    "name" TEXT NOT NULL,
    "roles" "Role"[],
    "locale" TEXT NOT NULL DEFAULT 'en',
    "passwordHash" TEXT,
    "termsAcceptedAt" TIMESTAMPTZ(3),
    "createdAt" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "Account_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "Session" (
    "id" UUID NOT NULL,
    "accountId" UUID NOT NULL,
    "userAgent" TEXT NOT NULL,
    "createdAt" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,
    "lastSeenAt" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,
    "expiresAt" TIMESTAMPTZ(3) NOT NULL,

    CONSTRAINT "Session_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "ApiToken" (
    "id" UUID NOT NULL,
    "accountId" UUID NOT NULL,
    "name" TEXT NOT NULL,
    "tokenHash" TEXT NOT NULL,
    "createdAt" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,
    "lastUsedAt" TIMESTAMPTZ(3),

    CONSTRAINT "ApiToken_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "Installation" (
    "id" BOOLEAN NOT NULL DEFAULT true,
    "syncEpoch" UUID NOT NULL DEFAULT gen_random_uuid(),
    "demo" BOOLEAN NOT NULL DEFAULT false,
    "keyCheck" TEXT,

    CONSTRAINT "Installation_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "AuditEntry" (
    "id" BIGSERIAL NOT NULL,
    "at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,
    "accountId" UUID,
    "via" TEXT NOT NULL,
    "action" TEXT NOT NULL,
    "allowed" BOOLEAN NOT NULL,
    "patientId" UUID,
    "subjectId" UUID,

    CONSTRAINT "AuditEntry_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "DoseEvent" (
    "id" UUID NOT NULL,
    "patientId" UUID NOT NULL,
    "medicationId" UUID NOT NULL,
    "doseId" TEXT,
    "action" "DoseAction" NOT NULL,
    "at" TIMESTAMPTZ(3) NOT NULL,
    "dueAt" TIMESTAMPTZ(3),
    "quantity" DECIMAL(12,4),
    "sealedReason" TEXT,
    "minutes" INTEGER,
    "replacesId" UUID,
    "overLimit" BOOLEAN NOT NULL DEFAULT false,
    "offSchedule" BOOLEAN NOT NULL DEFAULT false,
    "sequence" INTEGER NOT NULL,
    "recordedById" UUID,
    "recordedAt" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "DoseEvent_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "Medication" (
    "id" UUID NOT NULL,
    "patientId" UUID NOT NULL,
    "status" "MedicationStatus" NOT NULL,
    "sealedName" TEXT NOT NULL,
    "sealedStrength" TEXT,
    "sealedInstructions" TEXT,
    "sealedPurpose" TEXT,
    "sealedNotes" TEXT,
    "unit" TEXT NOT NULL,
    "form" TEXT,
    "category" TEXT,
    "shape" TEXT,
    "colour" TEXT,
    "tone" TEXT NOT NULL,
    "remindersOn" BOOLEAN NOT NULL,
    "version" INTEGER NOT NULL,
    "sequence" INTEGER NOT NULL,
    "createdAt" TIMESTAMPTZ(3) NOT NULL,

    CONSTRAINT "Medication_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "ScheduleVersion" (
    "medicationId" UUID NOT NULL,
    "position" INTEGER NOT NULL,
    "effectiveFrom" TIMESTAMPTZ(3),
    "schedule" JSONB,

    CONSTRAINT "ScheduleVersion_pkey" PRIMARY KEY ("medicationId","position")
);

-- CreateTable
CREATE TABLE "MedicationOrder" (
    "medicationId" UUID NOT NULL,
    "status" "OrderStatus" NOT NULL,
    "orderedOn" DATE,
    "sealedWords" TEXT[],
    "reviewReasons" TEXT[],
    "timesProposed" BOOLEAN NOT NULL,
    "timeAnchors" TEXT[],
    "coded" JSONB,
    "schedule" JSONB,

    CONSTRAINT "MedicationOrder_pkey" PRIMARY KEY ("medicationId")
);

-- CreateTable
CREATE TABLE "ErasedMedication" (
    "patientId" UUID NOT NULL,
    "medicationId" UUID NOT NULL,
    "sequence" INTEGER NOT NULL,

    CONSTRAINT "ErasedMedication_pkey" PRIMARY KEY ("patientId","medicationId")
);

-- CreateTable
CREATE TABLE "Patient" (
    "id" UUID NOT NULL,
    "accountId" UUID,
    "name" TEXT NOT NULL,
    "birthDate" DATE,
    "escalateAfterMinutes" INTEGER NOT NULL DEFAULT 10,
    "wakeAt" TEXT NOT NULL,
    "breakfastAt" TEXT NOT NULL,
    "lunchAt" TEXT NOT NULL,
    "dinnerAt" TEXT NOT NULL,
    "bedAt" TEXT NOT NULL,
    "repeatMinutes" INTEGER NOT NULL DEFAULT 15,
    "repeatCount" INTEGER NOT NULL DEFAULT 3,
    "namesInNotifications" BOOLEAN NOT NULL DEFAULT false,
    "ringSeconds" INTEGER NOT NULL DEFAULT 60,
    "vibrate" BOOLEAN NOT NULL DEFAULT true,
    "readAloud" BOOLEAN NOT NULL DEFAULT false,
    "simpleMode" BOOLEAN NOT NULL DEFAULT false,
    "sequence" INTEGER NOT NULL DEFAULT 0,
    "createdAt" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "Patient_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "ZoneVersion" (
    "patientId" UUID NOT NULL,
    "sequence" INTEGER NOT NULL,
    "timeZone" TEXT NOT NULL,
    "effectiveFrom" TIMESTAMPTZ(3) NOT NULL,
    "jumpedDoses" "JumpedDoses" NOT NULL DEFAULT 'keep',

    CONSTRAINT "ZoneVersion_pkey" PRIMARY KEY ("patientId","sequence")
);

-- CreateTable
CREATE TABLE "AppliedMutation" (
    "patientId" UUID NOT NULL,
    "id" UUID NOT NULL,

    CONSTRAINT "AppliedMutation_pkey" PRIMARY KEY ("patientId","id")
);

-- CreateIndex
CREATE UNIQUE INDEX "Account_email_key" ON "Account"("email");

-- CreateIndex
CREATE INDEX "Session_accountId_idx" ON "Session"("accountId");

-- CreateIndex
CREATE UNIQUE INDEX "ApiToken_tokenHash_key" ON "ApiToken"("tokenHash");

-- CreateIndex
CREATE INDEX "ApiToken_accountId_idx" ON "ApiToken"("accountId");

-- CreateIndex
CREATE INDEX "AuditEntry_patientId_at_idx" ON "AuditEntry"("patientId", "at");

-- CreateIndex
CREATE INDEX "AuditEntry_accountId_at_idx" ON "AuditEntry"("accountId", "at");

-- CreateIndex
CREATE INDEX "DoseEvent_medicationId_dueAt_idx" ON "DoseEvent"("medicationId", "dueAt");

-- CreateIndex
CREATE INDEX "DoseEvent_doseId_idx" ON "DoseEvent"("doseId");

-- CreateIndex
CREATE INDEX "DoseEvent_replacesId_idx" ON "DoseEvent"("replacesId");

-- CreateIndex
CREATE UNIQUE INDEX "DoseEvent_patientId_sequence_key" ON "DoseEvent"("patientId", "sequence");

-- CreateIndex
CREATE INDEX "Medication_patientId_sequence_idx" ON "Medication"("patientId", "sequence");

-- CreateIndex
CREATE UNIQUE INDEX "Medication_patientId_id_key" ON "Medication"("patientId", "id");

-- CreateIndex
CREATE UNIQUE INDEX "Patient_accountId_key" ON "Patient"("accountId");

-- AddForeignKey
ALTER TABLE "Session" ADD CONSTRAINT "Session_accountId_fkey" FOREIGN KEY ("accountId") REFERENCES "Account"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "ApiToken" ADD CONSTRAINT "ApiToken_accountId_fkey" FOREIGN KEY ("accountId") REFERENCES "Account"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "DoseEvent" ADD CONSTRAINT "DoseEvent_patientId_medicationId_fkey" FOREIGN KEY ("patientId", "medicationId") REFERENCES "Medication"("patientId", "id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "DoseEvent" ADD CONSTRAINT "DoseEvent_replacesId_fkey" FOREIGN KEY ("replacesId") REFERENCES "DoseEvent"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Medication" ADD CONSTRAINT "Medication_patientId_fkey" FOREIGN KEY ("patientId") REFERENCES "Patient"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "ScheduleVersion" ADD CONSTRAINT "ScheduleVersion_medicationId_fkey" FOREIGN KEY ("medicationId") REFERENCES "Medication"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "MedicationOrder" ADD CONSTRAINT "MedicationOrder_medicationId_fkey" FOREIGN KEY ("medicationId") REFERENCES "Medication"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "ErasedMedication" ADD CONSTRAINT "ErasedMedication_patientId_fkey" FOREIGN KEY ("patientId") REFERENCES "Patient"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Patient" ADD CONSTRAINT "Patient_accountId_fkey" FOREIGN KEY ("accountId") REFERENCES "Account"("id") ON DELETE SET NULL ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "ZoneVersion" ADD CONSTRAINT "ZoneVersion_patientId_fkey" FOREIGN KEY ("patientId") REFERENCES "Patient"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "AppliedMutation" ADD CONSTRAINT "AppliedMutation_patientId_fkey" FOREIGN KEY ("patientId") REFERENCES "Patient"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- What follows is written by hand: Prisma's schema cannot express it.

ALTER TABLE "Installation" ADD CONSTRAINT "Installation_only_row" CHECK ("id");
INSERT INTO "Installation" DEFAULT VALUES;

ALTER TABLE "Account" ADD CONSTRAINT "Account_email_lower_case" CHECK ("email" = lower("email"));

-- NaN is a numeric, and greater than every number.
ALTER TABLE "DoseEvent"
  ADD CONSTRAINT "DoseEvent_quantity_positive" CHECK ("quantity" > 0 AND "quantity" <> 'NaN'),
  ADD CONSTRAINT "DoseEvent_minutes_positive" CHECK ("minutes" > 0);

CREATE FUNCTION refuse_rewriting_history() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
  RAISE EXCEPTION '% is append-only: % is refused', TG_TABLE_NAME, TG_OP
    USING ERRCODE = 'restrict_violation';
END;
$$;

CREATE TRIGGER "AuditEntry_append_only" BEFORE UPDATE OR DELETE OR TRUNCATE ON "AuditEntry"
  FOR EACH STATEMENT EXECUTE FUNCTION refuse_rewriting_history();

-- Rows of these may be deleted, because a person or a medicine can be erased.
CREATE TRIGGER "DoseEvent_append_only" BEFORE UPDATE ON "DoseEvent"
  FOR EACH ROW EXECUTE FUNCTION refuse_rewriting_history();
CREATE TRIGGER "ScheduleVersion_append_only" BEFORE UPDATE ON "ScheduleVersion"
  FOR EACH ROW EXECUTE FUNCTION refuse_rewriting_history();
CREATE TRIGGER "ZoneVersion_append_only" BEFORE UPDATE ON "ZoneVersion"
  FOR EACH ROW EXECUTE FUNCTION refuse_rewriting_history();

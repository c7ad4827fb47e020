-- CreateEnum
CREATE TYPE "DeviceKind" AS ENUM ('kiosk', 'board');

-- CreateEnum
CREATE TYPE "CardKind" AS ENUM ('cpf', 'cns', 'pesel', 'nhs', 'other');

-- CreateTable
CREATE TABLE "Device" (
    "id" UUID NOT NULL,
    "name" TEXT NOT NULL,
    "kind" "DeviceKind" NOT NULL,
    "siteId" UUID NOT NULL,
    "codeHash" TEXT,
    "codeExpiresAt" TIMESTAMPTZ(3),
    "tokenHash" TEXT,
    "pairedAt" TIMESTAMPTZ(3),
    "lastSeenAt" TIMESTAMPTZ(3),

    CONSTRAINT "Device_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "KioskCheckIn" (
    "appointmentId" UUID NOT NULL,
    "at" TIMESTAMPTZ(3) NOT NULL,

    CONSTRAINT "KioskCheckIn_pkey" PRIMARY KEY ("appointmentId")
);

-- CreateTable
CREATE TABLE "PatientContact" (
    "patientId" UUID NOT NULL,
    "phone" TEXT,
    "phoneDigits" TEXT,
    "email" TEXT,
    "address" TEXT,
    "registeredAt" TIMESTAMPTZ(3),
    "doubtedAt" TIMESTAMPTZ(3),

    CONSTRAINT "PatientContact_pkey" PRIMARY KEY ("patientId")
);

-- CreateTable
CREATE TABLE "HealthCard" (
    "patientId" UUID NOT NULL,
    "kind" "CardKind" NOT NULL,
    "number" TEXT NOT NULL,

    CONSTRAINT "HealthCard_pkey" PRIMARY KEY ("patientId","kind")
);

-- CreateTable
CREATE TABLE "RecordInvitation" (
    "patientId" UUID NOT NULL,
    "codeHash" TEXT NOT NULL,
    "issuedById" UUID NOT NULL,
    "expiresAt" TIMESTAMPTZ(3) NOT NULL,
    "misses" INTEGER NOT NULL DEFAULT 0,

    CONSTRAINT "RecordInvitation_pkey" PRIMARY KEY ("patientId")
);

-- CreateIndex
CREATE UNIQUE INDEX "Device_codeHash_key" ON "Device"("codeHash");

-- CreateIndex
CREATE UNIQUE INDEX "Device_tokenHash_key" ON "Device"("tokenHash");

-- CreateIndex
CREATE INDEX "PatientContact_doubtedAt_idx" ON "PatientContact"("doubtedAt");

-- CreateIndex
CREATE INDEX "HealthCard_number_idx" ON "HealthCard"("number");

-- CreateIndex
CREATE UNIQUE INDEX "RecordInvitation_codeHash_key" ON "RecordInvitation"("codeHash");

-- CreateIndex
CREATE INDEX "Patient_birthDate_idx" ON "Patient"("birthDate");

-- AddForeignKey
ALTER TABLE "Device" ADD CONSTRAINT "Device_siteId_fkey" FOREIGN KEY ("siteId") REFERENCES "Site"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "KioskCheckIn" ADD CONSTRAINT "KioskCheckIn_appointmentId_fkey" FOREIGN KEY ("appointmentId") REFERENCES "Appointment"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "PatientContact" ADD CONSTRAINT "PatientContact_patientId_fkey" FOREIGN KEY ("patientId") REFERENCES "Patient"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "HealthCard" ADD CONSTRAINT "HealthCard_patientId_fkey" FOREIGN KEY ("patientId") REFERENCES "Patient"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "RecordInvitation" ADD CONSTRAINT "RecordInvitation_patientId_fkey" FOREIGN KEY ("patientId") REFERENCES "Patient"("id") ON DELETE CASCADE ON UPDATE CASCADE;

CREATE EXTENSION IF NOT EXISTS unaccent;
CREATE EXTENSION IF NOT EXISTS pg_trgm;

-- A name as it is searched: no accents, case or punctuation, and a space before each word. The
-- body is bound when it is made, so a restore with an empty search path can still build the index.
CREATE FUNCTION fold_name(name text) RETURNS text
LANGUAGE sql IMMUTABLE STRICT PARALLEL SAFE
RETURN ' ' || btrim(regexp_replace(
  translate(lower(unaccent('unaccent'::regdictionary, normalize(name, NFC))), '''`', ''),
  '[\s!-/:-@\[-_{-~]+', ' ', 'g'));

CREATE INDEX "Patient_name_search" ON "Patient" USING gin (fold_name(name) gin_trgm_ops);
CREATE INDEX "Patient_name_order" ON "Patient" (fold_name(name), id);

ALTER TABLE "Device" ADD CONSTRAINT "Device_code_or_token"
  CHECK (("codeHash" IS NULL) <> ("tokenHash" IS NULL));

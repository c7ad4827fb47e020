-- CreateEnum
CREATE TYPE "LinkRole" AS ENUM ('family', 'nurse', 'doctor', 'guardian');

-- CreateEnum
CREATE TYPE "LinkState" AS ENUM ('pending', 'active', 'ended');

-- CreateTable
CREATE TABLE "CareLink" (
    "id" UUID NOT NULL,
    "patientId" UUID NOT NULL,
    "accountId" UUID NOT NULL,
    "role" "LinkRole" NOT NULL,
    "state" "LinkState" NOT NULL,
    "isPrimary" BOOLEAN NOT NULL DEFAULT false,
    "takesOver" BOOLEAN NOT NULL DEFAULT false,
    "answeredAt" TIMESTAMPTZ(3) NOT NULL,
    "acceptedAt" TIMESTAMPTZ(3),
    "acceptedById" UUID,
    "endedAt" TIMESTAMPTZ(3),
    "endedById" UUID,
    "sequence" INTEGER NOT NULL,

    CONSTRAINT "CareLink_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "LinkCode" (
    "codeHash" TEXT NOT NULL,
    "patientId" UUID NOT NULL,
    "role" "LinkRole" NOT NULL,
    "takesOver" BOOLEAN NOT NULL,
    "expiresAt" TIMESTAMPTZ(3) NOT NULL,

    CONSTRAINT "LinkCode_pkey" PRIMARY KEY ("codeHash")
);

-- CreateIndex
CREATE INDEX "CareLink_patientId_sequence_idx" ON "CareLink"("patientId", "sequence");

-- CreateIndex
CREATE INDEX "CareLink_accountId_state_idx" ON "CareLink"("accountId", "state");

-- CreateIndex
CREATE INDEX "LinkCode_patientId_idx" ON "LinkCode"("patientId");

-- AddForeignKey
ALTER TABLE "CareLink" ADD CONSTRAINT "CareLink_patientId_fkey" FOREIGN KEY ("patientId") REFERENCES "Patient"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "CareLink" ADD CONSTRAINT "CareLink_accountId_fkey" FOREIGN KEY ("accountId") REFERENCES "Account"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "LinkCode" ADD CONSTRAINT "LinkCode_patientId_fkey" FOREIGN KEY ("patientId") REFERENCES "Patient"("id") ON DELETE CASCADE ON UPDATE CASCADE;

CREATE UNIQUE INDEX "CareLink_one_primary" ON "CareLink" ("patientId") WHERE "isPrimary";
CREATE UNIQUE INDEX "CareLink_one_open" ON "CareLink" ("patientId", "accountId") WHERE state <> 'ended';
ALTER TABLE "CareLink" ADD CONSTRAINT "CareLink_state" CHECK (
  (state = 'ended') = ("endedAt" IS NOT NULL)
  AND (state <> 'active' OR ("acceptedAt" IS NOT NULL AND NOT "takesOver"))
  AND (state = 'active' OR NOT "isPrimary")
);

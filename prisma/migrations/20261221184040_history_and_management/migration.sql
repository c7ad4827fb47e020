-- CreateTable
CREATE TABLE "HistoryEntry" (
    "id" BIGSERIAL NOT NULL,
    "patientId" UUID NOT NULL,
    "at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,
    "accountId" UUID,
    "withPin" BOOLEAN NOT NULL DEFAULT false,
    "subject" TEXT NOT NULL,
    "subjectId" TEXT NOT NULL,
    "verb" TEXT NOT NULL,
    "medicationId" UUID,
    "sealedLabel" TEXT,
    "sealedWhy" TEXT,

    CONSTRAINT "HistoryEntry_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "HistoryField" (
    "entryId" BIGINT NOT NULL,
    "name" TEXT NOT NULL,
    "sealedBefore" TEXT,
    "sealedAfter" TEXT,

    CONSTRAINT "HistoryField_pkey" PRIMARY KEY ("entryId","name")
);

-- CreateTable
CREATE TABLE "Management" (
    "patientId" UUID NOT NULL,
    "linkId" UUID,
    "since" TIMESTAMPTZ(3),
    "pinHash" TEXT,
    "wrongPins" INTEGER NOT NULL DEFAULT 0,
    "unlockId" UUID,
    "unlockSessionId" UUID,
    "unlockedUntil" TIMESTAMPTZ(3),
    "sequence" INTEGER NOT NULL,

    CONSTRAINT "Management_pkey" PRIMARY KEY ("patientId")
);

-- CreateIndex
CREATE INDEX "HistoryEntry_patientId_id_idx" ON "HistoryEntry"("patientId", "id");

-- CreateIndex
CREATE INDEX "HistoryEntry_medicationId_id_idx" ON "HistoryEntry"("medicationId", "id");

-- CreateIndex
CREATE INDEX "HistoryEntry_accountId_idx" ON "HistoryEntry"("accountId");

-- CreateIndex
CREATE UNIQUE INDEX "Management_linkId_key" ON "Management"("linkId");

-- CreateIndex
CREATE UNIQUE INDEX "Management_unlockSessionId_key" ON "Management"("unlockSessionId");

-- AddForeignKey
ALTER TABLE "HistoryEntry" ADD CONSTRAINT "HistoryEntry_patientId_fkey" FOREIGN KEY ("patientId") REFERENCES "Patient"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "HistoryEntry" ADD CONSTRAINT "HistoryEntry_accountId_fkey" FOREIGN KEY ("accountId") REFERENCES "Account"("id") ON DELETE SET NULL ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "HistoryEntry" ADD CONSTRAINT "HistoryEntry_medicationId_fkey" FOREIGN KEY ("medicationId") REFERENCES "Medication"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "HistoryField" ADD CONSTRAINT "HistoryField_entryId_fkey" FOREIGN KEY ("entryId") REFERENCES "HistoryEntry"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Management" ADD CONSTRAINT "Management_patientId_fkey" FOREIGN KEY ("patientId") REFERENCES "Patient"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Management" ADD CONSTRAINT "Management_linkId_fkey" FOREIGN KEY ("linkId") REFERENCES "CareLink"("id") ON DELETE SET NULL ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Management" ADD CONSTRAINT "Management_unlockSessionId_fkey" FOREIGN KEY ("unlockSessionId") REFERENCES "Session"("id") ON DELETE SET NULL ON UPDATE CASCADE;

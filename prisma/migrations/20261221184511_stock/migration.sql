-- CreateEnum
CREATE TYPE "StockEntryKind" AS ENUM ('refill', 'count', 'undo');

-- CreateEnum
CREATE TYPE "StockWarningKind" AS ENUM ('stockLow', 'stockFewLeft', 'packExpiring', 'prescriptionExpiring');

-- CreateTable
CREATE TABLE "Stock" (
    "id" UUID NOT NULL,
    "patientId" UUID NOT NULL,
    "medicationId" UUID NOT NULL,
    "packSize" DECIMAL(12,4),
    "warnDays" INTEGER NOT NULL DEFAULT 7,
    "prescriptionExpiresOn" DATE,
    "refills" INTEGER,
    "refillsStatedAt" TIMESTAMPTZ(3),
    "sequence" INTEGER NOT NULL,

    CONSTRAINT "Stock_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "StockEntry" (
    "id" UUID NOT NULL,
    "patientId" UUID NOT NULL,
    "stockId" UUID NOT NULL,
    "kind" "StockEntryKind" NOT NULL,
    "quantity" DECIMAL(12,4),
    "at" TIMESTAMPTZ(3) NOT NULL,
    "isDated" BOOLEAN NOT NULL,
    "expiresOn" DATE,
    "usesRefill" BOOLEAN NOT NULL,
    "replacesId" UUID,
    "sequence" INTEGER NOT NULL,
    "recordedById" UUID,
    "recordedAt" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "StockEntry_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "StockWatch" (
    "stockId" UUID NOT NULL,
    "quantity" DECIMAL(16,4),
    "lastEntryAt" TIMESTAMPTZ(3),
    "checkAt" TIMESTAMPTZ(3),
    "checkBelow" DECIMAL(16,4),

    CONSTRAINT "StockWatch_pkey" PRIMARY KEY ("stockId")
);

-- CreateTable
CREATE TABLE "StockWarning" (
    "stockId" UUID NOT NULL,
    "kind" "StockWarningKind" NOT NULL,
    "cause" TEXT NOT NULL,

    CONSTRAINT "StockWarning_pkey" PRIMARY KEY ("stockId","kind","cause")
);

-- CreateIndex
CREATE INDEX "Stock_patientId_sequence_idx" ON "Stock"("patientId", "sequence");

-- CreateIndex
CREATE UNIQUE INDEX "Stock_patientId_id_key" ON "Stock"("patientId", "id");

-- CreateIndex
CREATE UNIQUE INDEX "Stock_patientId_medicationId_key" ON "Stock"("patientId", "medicationId");

-- CreateIndex
CREATE INDEX "StockEntry_stockId_idx" ON "StockEntry"("stockId");

-- CreateIndex
CREATE INDEX "StockEntry_replacesId_idx" ON "StockEntry"("replacesId");

-- CreateIndex
CREATE UNIQUE INDEX "StockEntry_patientId_sequence_key" ON "StockEntry"("patientId", "sequence");

-- CreateIndex
CREATE INDEX "StockWatch_checkAt_idx" ON "StockWatch"("checkAt");

-- AddForeignKey
ALTER TABLE "Stock" ADD CONSTRAINT "Stock_patientId_medicationId_fkey" FOREIGN KEY ("patientId", "medicationId") REFERENCES "Medication"("patientId", "id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "StockEntry" ADD CONSTRAINT "StockEntry_patientId_stockId_fkey" FOREIGN KEY ("patientId", "stockId") REFERENCES "Stock"("patientId", "id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "StockEntry" ADD CONSTRAINT "StockEntry_replacesId_fkey" FOREIGN KEY ("replacesId") REFERENCES "StockEntry"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "StockWatch" ADD CONSTRAINT "StockWatch_stockId_fkey" FOREIGN KEY ("stockId") REFERENCES "Stock"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "StockWarning" ADD CONSTRAINT "StockWarning_stockId_fkey" FOREIGN KEY ("stockId") REFERENCES "Stock"("id") ON DELETE CASCADE ON UPDATE CASCADE;

ALTER TABLE "Stock"
  ADD CONSTRAINT "Stock_packSize_positive" CHECK ("packSize" > 0 AND "packSize" <> 'NaN'),
  ADD CONSTRAINT "Stock_warnDays_positive" CHECK ("warnDays" > 0),
  ADD CONSTRAINT "Stock_refills_stated" CHECK (
    "refills" >= 0 AND ("refills" IS NULL) = ("refillsStatedAt" IS NULL)
  );

ALTER TABLE "StockEntry"
  ADD CONSTRAINT "StockEntry_undo_names_one" CHECK (
    ("kind" = 'undo') = ("replacesId" IS NOT NULL) AND ("kind" = 'undo') = ("quantity" IS NULL)
  ),
  ADD CONSTRAINT "StockEntry_quantity_fits" CHECK (
    "quantity" <> 'NaN' AND ("quantity" > 0 OR "kind" = 'count' AND "quantity" = 0)
  );

CREATE TRIGGER "StockEntry_append_only" BEFORE UPDATE ON "StockEntry"
  FOR EACH ROW EXECUTE FUNCTION refuse_rewriting_history();

-- CreateTable
CREATE TABLE "SuspensionVersion" (
    "patientId" UUID NOT NULL,
    "sequence" INTEGER NOT NULL,
    "suspensionId" UUID NOT NULL,
    "startsAt" TIMESTAMPTZ(3) NOT NULL,
    "endsAt" TIMESTAMPTZ(3),
    "withdrawn" BOOLEAN NOT NULL DEFAULT false,
    "sealedReason" TEXT,
    "recordedById" UUID,
    "recordedAt" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "SuspensionVersion_pkey" PRIMARY KEY ("patientId","sequence")
);

-- CreateIndex
CREATE INDEX "SuspensionVersion_suspensionId_idx" ON "SuspensionVersion"("suspensionId");

-- AddForeignKey
ALTER TABLE "SuspensionVersion" ADD CONSTRAINT "SuspensionVersion_patientId_fkey" FOREIGN KEY ("patientId") REFERENCES "Patient"("id") ON DELETE CASCADE ON UPDATE CASCADE;

ALTER TABLE "SuspensionVersion"
  ADD CONSTRAINT "SuspensionVersion_ends_after_start" CHECK ("endsAt" > "startsAt");

CREATE TRIGGER "SuspensionVersion_append_only" BEFORE UPDATE ON "SuspensionVersion"
  FOR EACH ROW EXECUTE FUNCTION refuse_rewriting_history();

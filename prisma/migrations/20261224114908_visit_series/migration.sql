-- CreateTable
CREATE TABLE "SeriesVisit" (
    "appointmentId" UUID NOT NULL,
    "seriesId" UUID NOT NULL,

    CONSTRAINT "SeriesVisit_pkey" PRIMARY KEY ("appointmentId")
);

-- CreateIndex
CREATE INDEX "SeriesVisit_seriesId_idx" ON "SeriesVisit"("seriesId");

-- AddForeignKey
ALTER TABLE "SeriesVisit" ADD CONSTRAINT "SeriesVisit_appointmentId_fkey" FOREIGN KEY ("appointmentId") REFERENCES "Appointment"("id") ON DELETE CASCADE ON UPDATE CASCADE;

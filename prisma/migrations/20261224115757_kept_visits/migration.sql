-- CreateTable
CREATE TABLE "KeptVisit" (
    "appointmentId" UUID NOT NULL,
    "start" TIMESTAMPTZ(3) NOT NULL,
    "practitionerId" UUID NOT NULL,
    "causes" TEXT[],

    CONSTRAINT "KeptVisit_pkey" PRIMARY KEY ("appointmentId")
);

-- AddForeignKey
ALTER TABLE "KeptVisit" ADD CONSTRAINT "KeptVisit_appointmentId_fkey" FOREIGN KEY ("appointmentId") REFERENCES "Appointment"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- CreateEnum
CREATE TYPE "VisitStatus" AS ENUM ('requested', 'booked', 'arrived', 'inConsultation', 'done', 'noShow', 'cancelled', 'declined');

-- CreateEnum
CREATE TYPE "VisitSource" AS ENUM ('online', 'desk', 'walkIn');

-- CreateEnum
CREATE TYPE "Weekday" AS ENUM ('mon', 'tue', 'wed', 'thu', 'fri', 'sat', 'sun');

-- CreateEnum
CREATE TYPE "VisitMode" AS ENUM ('inPerson', 'video');

-- CreateEnum
CREATE TYPE "BookingWay" AS ENUM ('direct', 'request', 'staffOnly');

-- CreateTable
CREATE TABLE "Appointment" (
    "id" UUID NOT NULL,
    "patientId" UUID NOT NULL,
    "serviceId" UUID NOT NULL,
    "practitionerId" UUID NOT NULL,
    "siteId" UUID,
    "roomId" UUID,
    "timeZone" TEXT NOT NULL,
    "start" TIMESTAMPTZ(3) NOT NULL,
    "end" TIMESTAMPTZ(3) NOT NULL,
    "status" "VisitStatus" NOT NULL,
    "source" "VisitSource" NOT NULL,
    "isOffRoster" BOOLEAN NOT NULL DEFAULT false,
    "isClinicChange" BOOLEAN NOT NULL DEFAULT false,
    "sealedNote" TEXT,
    "sealedReason" TEXT,
    "revision" INTEGER NOT NULL DEFAULT 0,
    "checkInCode" TEXT NOT NULL,
    "ticket" TEXT,
    "bookedAt" TIMESTAMPTZ(3) NOT NULL,
    "confirmedAt" TIMESTAMPTZ(3),
    "arrivedAt" TIMESTAMPTZ(3),
    "calledAt" TIMESTAMPTZ(3),
    "endedAt" TIMESTAMPTZ(3),
    "detailsKey" TEXT NOT NULL,
    "sequence" INTEGER NOT NULL,

    CONSTRAINT "Appointment_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "Reservation" (
    "id" UUID NOT NULL,
    "practitionerId" UUID NOT NULL,
    "roomId" UUID,
    "patientId" UUID,
    "start" TIMESTAMPTZ(3) NOT NULL,
    "end" TIMESTAMPTZ(3) NOT NULL,
    "freeAt" TIMESTAMPTZ(3) NOT NULL,

    CONSTRAINT "Reservation_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "NoShowPardon" (
    "patientId" UUID NOT NULL,
    "at" TIMESTAMPTZ(3) NOT NULL,

    CONSTRAINT "NoShowPardon_pkey" PRIMARY KEY ("patientId")
);

-- CreateTable
CREATE TABLE "TicketCounter" (
    "place" TEXT NOT NULL,
    "date" DATE NOT NULL,
    "last" INTEGER NOT NULL,

    CONSTRAINT "TicketCounter_pkey" PRIMARY KEY ("place","date")
);

-- CreateTable
CREATE TABLE "Clinic" (
    "id" BOOLEAN NOT NULL DEFAULT true,
    "version" UUID NOT NULL DEFAULT gen_random_uuid(),
    "cancelHours" INTEGER NOT NULL DEFAULT 24,
    "noShowLimit" INTEGER DEFAULT 2,
    "blockDays" INTEGER NOT NULL DEFAULT 30,
    "changeNoticeHours" INTEGER NOT NULL DEFAULT 72,
    "maxOpenBookings" INTEGER,
    "offerMinutes" INTEGER NOT NULL DEFAULT 30,
    "lateMinutes" INTEGER NOT NULL DEFAULT 15,
    "emergencyNumber" TEXT NOT NULL DEFAULT '112',
    "currency" TEXT NOT NULL DEFAULT 'EUR',

    CONSTRAINT "Clinic_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "Site" (
    "id" UUID NOT NULL,
    "name" TEXT NOT NULL,
    "address" TEXT NOT NULL,
    "phone" TEXT,
    "latitude" DOUBLE PRECISION,
    "longitude" DOUBLE PRECISION,
    "timeZone" TEXT NOT NULL,
    "isArchived" BOOLEAN NOT NULL DEFAULT false,

    CONSTRAINT "Site_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "SiteHours" (
    "siteId" UUID NOT NULL,
    "weekday" "Weekday" NOT NULL,
    "from" TEXT NOT NULL,
    "to" TEXT NOT NULL,

    CONSTRAINT "SiteHours_pkey" PRIMARY KEY ("siteId","weekday","from")
);

-- CreateTable
CREATE TABLE "SiteHoliday" (
    "siteId" UUID NOT NULL,
    "date" DATE NOT NULL,
    "name" TEXT NOT NULL,

    CONSTRAINT "SiteHoliday_pkey" PRIMARY KEY ("siteId","date")
);

-- CreateTable
CREATE TABLE "Room" (
    "id" UUID NOT NULL,
    "siteId" UUID NOT NULL,
    "name" TEXT NOT NULL,
    "isArchived" BOOLEAN NOT NULL DEFAULT false,

    CONSTRAINT "Room_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "Specialty" (
    "id" UUID NOT NULL,
    "name" TEXT NOT NULL,
    "field" TEXT,
    "isArchived" BOOLEAN NOT NULL DEFAULT false,

    CONSTRAINT "Specialty_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "Service" (
    "id" UUID NOT NULL,
    "name" TEXT NOT NULL,
    "specialtyId" UUID,
    "minutes" INTEGER NOT NULL,
    "bufferMinutes" INTEGER NOT NULL,
    "stepMinutes" INTEGER,
    "noticeHours" INTEGER NOT NULL,
    "horizonDays" INTEGER NOT NULL,
    "price" DECIMAL(14,3),
    "preparation" TEXT NOT NULL,
    "mode" "VisitMode" NOT NULL,
    "booking" "BookingWay" NOT NULL,
    "recallMonths" INTEGER,
    "isArchived" BOOLEAN NOT NULL DEFAULT false,

    CONSTRAINT "Service_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "Practitioner" (
    "id" UUID NOT NULL,
    "name" TEXT NOT NULL,
    "title" TEXT NOT NULL DEFAULT '',
    "about" TEXT NOT NULL DEFAULT '',
    "languages" TEXT[] DEFAULT ARRAY[]::TEXT[],
    "specialtyId" UUID,
    "timeZone" TEXT NOT NULL,

    CONSTRAINT "Practitioner_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "PractitionerService" (
    "practitionerId" UUID NOT NULL,
    "serviceId" UUID NOT NULL,

    CONSTRAINT "PractitionerService_pkey" PRIMARY KEY ("practitionerId","serviceId")
);

-- CreateTable
CREATE TABLE "Shift" (
    "id" SERIAL NOT NULL,
    "practitionerId" UUID NOT NULL,
    "weekday" "Weekday",
    "date" DATE,
    "from" TEXT NOT NULL,
    "to" TEXT NOT NULL,
    "isBreak" BOOLEAN NOT NULL DEFAULT false,
    "siteId" UUID,
    "roomId" UUID,

    CONSTRAINT "Shift_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "Leave" (
    "id" UUID NOT NULL,
    "practitionerId" UUID NOT NULL,
    "start" TIMESTAMPTZ(3) NOT NULL,
    "end" TIMESTAMPTZ(3) NOT NULL,

    CONSTRAINT "Leave_pkey" PRIMARY KEY ("id")
);

-- CreateIndex
CREATE UNIQUE INDEX "Appointment_checkInCode_key" ON "Appointment"("checkInCode");

-- CreateIndex
CREATE INDEX "Appointment_patientId_sequence_idx" ON "Appointment"("patientId", "sequence");

-- CreateIndex
CREATE INDEX "Appointment_start_idx" ON "Appointment"("start");

-- CreateIndex
CREATE INDEX "Appointment_practitionerId_start_idx" ON "Appointment"("practitionerId", "start");

-- CreateIndex
CREATE INDEX "Reservation_start_idx" ON "Reservation"("start");

-- CreateIndex
CREATE UNIQUE INDEX "Room_siteId_id_key" ON "Room"("siteId", "id");

-- CreateIndex
CREATE INDEX "Shift_practitionerId_idx" ON "Shift"("practitionerId");

-- CreateIndex
CREATE INDEX "Leave_practitionerId_idx" ON "Leave"("practitionerId");

-- AddForeignKey
ALTER TABLE "Appointment" ADD CONSTRAINT "Appointment_patientId_fkey" FOREIGN KEY ("patientId") REFERENCES "Patient"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Appointment" ADD CONSTRAINT "Appointment_serviceId_fkey" FOREIGN KEY ("serviceId") REFERENCES "Service"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Appointment" ADD CONSTRAINT "Appointment_practitionerId_fkey" FOREIGN KEY ("practitionerId") REFERENCES "Practitioner"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Appointment" ADD CONSTRAINT "Appointment_siteId_fkey" FOREIGN KEY ("siteId") REFERENCES "Site"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Appointment" ADD CONSTRAINT "Appointment_roomId_fkey" FOREIGN KEY ("roomId") REFERENCES "Room"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Reservation" ADD CONSTRAINT "Reservation_patientId_fkey" FOREIGN KEY ("patientId") REFERENCES "Patient"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "NoShowPardon" ADD CONSTRAINT "NoShowPardon_patientId_fkey" FOREIGN KEY ("patientId") REFERENCES "Patient"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "SiteHours" ADD CONSTRAINT "SiteHours_siteId_fkey" FOREIGN KEY ("siteId") REFERENCES "Site"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "SiteHoliday" ADD CONSTRAINT "SiteHoliday_siteId_fkey" FOREIGN KEY ("siteId") REFERENCES "Site"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Room" ADD CONSTRAINT "Room_siteId_fkey" FOREIGN KEY ("siteId") REFERENCES "Site"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Service" ADD CONSTRAINT "Service_specialtyId_fkey" FOREIGN KEY ("specialtyId") REFERENCES "Specialty"("id") ON DELETE SET NULL ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Practitioner" ADD CONSTRAINT "Practitioner_id_fkey" FOREIGN KEY ("id") REFERENCES "Account"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Practitioner" ADD CONSTRAINT "Practitioner_specialtyId_fkey" FOREIGN KEY ("specialtyId") REFERENCES "Specialty"("id") ON DELETE SET NULL ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "PractitionerService" ADD CONSTRAINT "PractitionerService_practitionerId_fkey" FOREIGN KEY ("practitionerId") REFERENCES "Practitioner"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "PractitionerService" ADD CONSTRAINT "PractitionerService_serviceId_fkey" FOREIGN KEY ("serviceId") REFERENCES "Service"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Shift" ADD CONSTRAINT "Shift_practitionerId_fkey" FOREIGN KEY ("practitionerId") REFERENCES "Practitioner"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Shift" ADD CONSTRAINT "Shift_siteId_fkey" FOREIGN KEY ("siteId") REFERENCES "Site"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Shift" ADD CONSTRAINT "Shift_siteId_roomId_fkey" FOREIGN KEY ("siteId", "roomId") REFERENCES "Room"("siteId", "id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Leave" ADD CONSTRAINT "Leave_practitionerId_fkey" FOREIGN KEY ("practitionerId") REFERENCES "Practitioner"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- The clinic's rules are one row, which is there from the start.
ALTER TABLE "Clinic" ADD CONSTRAINT "Clinic_one_row" CHECK (id);
INSERT INTO "Clinic" DEFAULT VALUES;

-- Any write to the set-up gives it a new version, which tells each process to read it again.
CREATE FUNCTION set_clinic_version() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
  NEW.version := gen_random_uuid();
  RETURN NEW;
END $$;

CREATE TRIGGER "Clinic_version" BEFORE UPDATE ON "Clinic"
  FOR EACH ROW EXECUTE FUNCTION set_clinic_version();

CREATE FUNCTION touch_clinic() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
  UPDATE "Clinic" SET id = id;
  RETURN NULL;
END $$;

DO $$
DECLARE name text;
BEGIN
  FOREACH name IN ARRAY ARRAY['Site', 'SiteHours', 'SiteHoliday', 'Room', 'Specialty', 'Service',
    'Practitioner', 'PractitionerService', 'Shift', 'Leave']
  LOOP
    EXECUTE format('CREATE TRIGGER %I AFTER INSERT OR UPDATE OR DELETE ON %I
      FOR EACH STATEMENT EXECUTE FUNCTION touch_clinic()', name || '_touches_clinic', name);
  END LOOP;
END $$;

ALTER TABLE "Site" ADD CONSTRAINT "Site_coordinates" CHECK ((latitude IS NULL) = (longitude IS NULL));
ALTER TABLE "SiteHours" ADD CONSTRAINT "SiteHours_forward" CHECK ("from" < "to");
ALTER TABLE "Service" ADD CONSTRAINT "Service_amounts"
  CHECK (minutes BETWEEN 5 AND 720 AND "bufferMinutes" BETWEEN 0 AND 240 AND "stepMinutes" >= 5 AND price >= 0);
ALTER TABLE "Shift" ADD CONSTRAINT "Shift_shape" CHECK (
  "from" < "to" AND (weekday IS NULL) <> (date IS NULL) AND ("roomId" IS NULL OR "siteId" IS NOT NULL));
ALTER TABLE "Leave" ADD CONSTRAINT "Leave_forward" CHECK (start < "end");
ALTER TABLE "Appointment" ADD CONSTRAINT "Appointment_forward" CHECK (start < "end");

-- No practitioner, room or patient is booked twice, whatever the race.
CREATE EXTENSION IF NOT EXISTS btree_gist;
ALTER TABLE "Reservation"
  ADD CONSTRAINT "Reservation_forward" CHECK (start < "end" AND "end" <= "freeAt"),
  ADD CONSTRAINT "Reservation_practitioner_once"
    EXCLUDE USING gist ("practitionerId" WITH =, tstzrange(start, "freeAt") WITH &&),
  ADD CONSTRAINT "Reservation_room_once"
    EXCLUDE USING gist ("roomId" WITH =, tstzrange(start, "freeAt") WITH &&) WHERE ("roomId" IS NOT NULL),
  ADD CONSTRAINT "Reservation_patient_once"
    EXCLUDE USING gist ("patientId" WITH =, tstzrange(start, "end") WITH &&) WHERE ("patientId" IS NOT NULL);

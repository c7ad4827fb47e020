-- CreateEnum
CREATE TYPE "NoticeKind" AS ENUM ('linkAnswered', 'linkAccepted', 'linkEnded', 'recordHandedOver', 'stockLow', 'stockFewLeft', 'packExpiring', 'prescriptionExpiring', 'refilled', 'requestMade', 'requestDecided', 'suspended', 'doseDue', 'doseTaken', 'doseMissed', 'alertUnanswered', 'alertSnoozed', 'alertSideEffect', 'alertMisses', 'alertClaimed', 'alertWithdrawn', 'alertClosed');

-- AlterEnum
ALTER TYPE "ReminderKind" ADD VALUE 'notice';

-- AlterTable
ALTER TABLE "PushDelivery" ADD COLUMN     "notificationId" UUID;

-- CreateTable
CREATE TABLE "Notification" (
    "id" UUID NOT NULL,
    "accountId" UUID NOT NULL,
    "kind" "NoticeKind" NOT NULL,
    "key" TEXT NOT NULL,
    "topic" TEXT,
    "patientId" UUID,
    "medicationId" UUID,
    "subjectId" UUID,
    "personId" UUID,
    "count" INTEGER,
    "date" DATE,
    "wallTime" TEXT,
    "approved" BOOLEAN,
    "createdAt" TIMESTAMPTZ(3) NOT NULL,
    "readAt" TIMESTAMPTZ(3),
    "replacedAt" TIMESTAMPTZ(3),
    "pushAt" TIMESTAMPTZ(3),
    "pushedAt" TIMESTAMPTZ(3),
    "mailAt" TIMESTAMPTZ(3),
    "mailAttempts" INTEGER NOT NULL DEFAULT 0,
    "mailedAt" TIMESTAMPTZ(3),

    CONSTRAINT "Notification_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "QuietHours" (
    "accountId" UUID NOT NULL,
    "isOn" BOOLEAN NOT NULL,
    "from" TEXT NOT NULL,
    "until" TEXT NOT NULL,
    "sendAfter" BOOLEAN NOT NULL,
    "timeZone" TEXT NOT NULL,

    CONSTRAINT "QuietHours_pkey" PRIMARY KEY ("accountId")
);

-- CreateTable
CREATE TABLE "NoticeChoice" (
    "linkId" UUID NOT NULL,
    "due" BOOLEAN NOT NULL,
    "taken" BOOLEAN NOT NULL,
    "missed" BOOLEAN NOT NULL,
    "refilled" BOOLEAN NOT NULL,

    CONSTRAINT "NoticeChoice_pkey" PRIMARY KEY ("linkId")
);

-- CreateIndex
CREATE INDEX "Notification_accountId_createdAt_idx" ON "Notification"("accountId", "createdAt");

-- CreateIndex
CREATE INDEX "Notification_patientId_medicationId_idx" ON "Notification"("patientId", "medicationId");

-- CreateIndex
CREATE INDEX "Notification_topic_idx" ON "Notification"("topic");

-- CreateIndex
CREATE INDEX "Notification_pushAt_idx" ON "Notification"("pushAt");

-- CreateIndex
CREATE INDEX "Notification_mailAt_idx" ON "Notification"("mailAt");

-- CreateIndex
CREATE INDEX "Notification_createdAt_idx" ON "Notification"("createdAt");

-- CreateIndex
CREATE UNIQUE INDEX "Notification_accountId_kind_key_key" ON "Notification"("accountId", "kind", "key");

-- CreateIndex
CREATE INDEX "PushDelivery_notificationId_idx" ON "PushDelivery"("notificationId");

-- AddForeignKey
ALTER TABLE "Notification" ADD CONSTRAINT "Notification_accountId_fkey" FOREIGN KEY ("accountId") REFERENCES "Account"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Notification" ADD CONSTRAINT "Notification_personId_fkey" FOREIGN KEY ("personId") REFERENCES "Account"("id") ON DELETE SET NULL ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Notification" ADD CONSTRAINT "Notification_patientId_fkey" FOREIGN KEY ("patientId") REFERENCES "Patient"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Notification" ADD CONSTRAINT "Notification_patientId_medicationId_fkey" FOREIGN KEY ("patientId", "medicationId") REFERENCES "Medication"("patientId", "id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "QuietHours" ADD CONSTRAINT "QuietHours_accountId_fkey" FOREIGN KEY ("accountId") REFERENCES "Account"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "NoticeChoice" ADD CONSTRAINT "NoticeChoice_linkId_fkey" FOREIGN KEY ("linkId") REFERENCES "CareLink"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "PushDelivery" ADD CONSTRAINT "PushDelivery_notificationId_fkey" FOREIGN KEY ("notificationId") REFERENCES "Notification"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- Written by hand
-- As text, because a new value of an enum cannot be used in the transaction that adds it.
ALTER TABLE "PushDelivery" ADD CONSTRAINT "PushDelivery_notice_columns" CHECK (
  (kind::text = 'notice') = ("notificationId" IS NOT NULL)
);

ALTER TABLE "Notification" ADD CONSTRAINT "Notification_medicine_has_patient" CHECK (
  "medicationId" IS NULL OR "patientId" IS NOT NULL
);

ALTER TABLE "QuietHours" ADD CONSTRAINT "QuietHours_not_empty" CHECK ("from" <> until);

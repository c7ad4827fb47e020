-- CreateEnum
CREATE TYPE "ReminderKind" AS ENUM ('dose', 'test', 'passwordReset');

-- CreateEnum
CREATE TYPE "DeliveryState" AS ENUM ('waiting', 'accepted', 'cancelled', 'expired', 'gone', 'refused', 'rejected', 'blocked');

-- CreateTable
CREATE TABLE "Reminder" (
    "patientId" UUID NOT NULL,
    "kind" "ReminderKind" NOT NULL,
    "key" TEXT NOT NULL,
    "dueAt" TIMESTAMPTZ(3) NOT NULL,
    "wallTime" TEXT NOT NULL,
    "opensAt" TIMESTAMPTZ(3) NOT NULL,
    "closesAt" TIMESTAMPTZ(3) NOT NULL,
    "rings" TIMESTAMPTZ(3)[],
    "nextRingAt" TIMESTAMPTZ(3),
    "lastRingAt" TIMESTAMPTZ(3),
    "medicationId" UUID,
    "quantity" DECIMAL(12,4),
    "snoozesLeft" INTEGER,

    CONSTRAINT "Reminder_pkey" PRIMARY KEY ("patientId","kind","key")
);

-- CreateTable
CREATE TABLE "ReminderPlan" (
    "patientId" UUID NOT NULL,
    "plannedUntil" TIMESTAMPTZ(3) NOT NULL,

    CONSTRAINT "ReminderPlan_pkey" PRIMARY KEY ("patientId")
);

-- CreateTable
CREATE TABLE "PushSubscription" (
    "id" UUID NOT NULL,
    "accountId" UUID NOT NULL,
    "sessionId" UUID,
    "endpoint" TEXT NOT NULL,
    "host" TEXT NOT NULL,
    "p256dh" TEXT NOT NULL,
    "auth" TEXT NOT NULL,
    "createdAt" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,
    "lastSeenAt" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "PushSubscription_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "DeadEndpoint" (
    "hash" TEXT NOT NULL,
    "diedAt" TIMESTAMPTZ(3) NOT NULL,

    CONSTRAINT "DeadEndpoint_pkey" PRIMARY KEY ("hash")
);

-- CreateTable
CREATE TABLE "PushDelivery" (
    "id" UUID NOT NULL DEFAULT gen_random_uuid(),
    "accountId" UUID NOT NULL,
    "subscriptionId" UUID,
    "host" TEXT NOT NULL,
    "kind" "ReminderKind" NOT NULL,
    "patientId" UUID,
    "dueAt" TIMESTAMPTZ(3),
    "ringAt" TIMESTAMPTZ(3) NOT NULL,
    "state" "DeliveryState" NOT NULL DEFAULT 'waiting',
    "sendAt" TIMESTAMPTZ(3),
    "attempts" INTEGER NOT NULL DEFAULT 0,
    "status" INTEGER,
    "acceptedAt" TIMESTAMPTZ(3),
    "shownAt" TIMESTAMPTZ(3),

    CONSTRAINT "PushDelivery_pkey" PRIMARY KEY ("id")
);

-- CreateIndex
CREATE INDEX "Reminder_nextRingAt_idx" ON "Reminder"("nextRingAt");

-- CreateIndex
CREATE INDEX "ReminderPlan_plannedUntil_idx" ON "ReminderPlan"("plannedUntil");

-- CreateIndex
CREATE UNIQUE INDEX "PushSubscription_endpoint_key" ON "PushSubscription"("endpoint");

-- CreateIndex
CREATE INDEX "PushSubscription_accountId_idx" ON "PushSubscription"("accountId");

-- CreateIndex
CREATE INDEX "PushSubscription_sessionId_idx" ON "PushSubscription"("sessionId");

-- CreateIndex
CREATE INDEX "PushDelivery_sendAt_host_idx" ON "PushDelivery"("sendAt", "host");

-- CreateIndex
CREATE INDEX "PushDelivery_accountId_ringAt_idx" ON "PushDelivery"("accountId", "ringAt");

-- CreateIndex
CREATE INDEX "PushDelivery_ringAt_idx" ON "PushDelivery"("ringAt");

-- CreateIndex
CREATE UNIQUE INDEX "PushDelivery_subscriptionId_kind_patientId_dueAt_ringAt_key" ON "PushDelivery"("subscriptionId", "kind", "patientId", "dueAt", "ringAt");

-- AddForeignKey
ALTER TABLE "Reminder" ADD CONSTRAINT "Reminder_patientId_fkey" FOREIGN KEY ("patientId") REFERENCES "Patient"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Reminder" ADD CONSTRAINT "Reminder_patientId_medicationId_fkey" FOREIGN KEY ("patientId", "medicationId") REFERENCES "Medication"("patientId", "id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "ReminderPlan" ADD CONSTRAINT "ReminderPlan_patientId_fkey" FOREIGN KEY ("patientId") REFERENCES "Patient"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "PushSubscription" ADD CONSTRAINT "PushSubscription_accountId_fkey" FOREIGN KEY ("accountId") REFERENCES "Account"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "PushSubscription" ADD CONSTRAINT "PushSubscription_sessionId_fkey" FOREIGN KEY ("sessionId") REFERENCES "Session"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "PushDelivery" ADD CONSTRAINT "PushDelivery_accountId_fkey" FOREIGN KEY ("accountId") REFERENCES "Account"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "PushDelivery" ADD CONSTRAINT "PushDelivery_subscriptionId_fkey" FOREIGN KEY ("subscriptionId") REFERENCES "PushSubscription"("id") ON DELETE SET NULL ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "PushDelivery" ADD CONSTRAINT "PushDelivery_patientId_fkey" FOREIGN KEY ("patientId") REFERENCES "Patient"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- Written by hand
ALTER TABLE "Reminder" ADD CONSTRAINT "Reminder_dose_columns" CHECK (
  num_nonnulls("medicationId", quantity, "snoozesLeft") = CASE kind WHEN 'dose' THEN 3 ELSE 0 END
);

ALTER TABLE "PushDelivery" ADD CONSTRAINT "PushDelivery_waiting_has_time" CHECK (
  (state = 'waiting') = ("sendAt" IS NOT NULL)
);

ALTER TABLE "PushDelivery" ADD CONSTRAINT "PushDelivery_dose_columns" CHECK (
  kind <> 'dose' OR num_nonnulls("patientId", "dueAt") = 2
);

-- An instant as the code counts it, for queries that answer in JSON.
CREATE FUNCTION epoch_ms(instant timestamptz) RETURNS bigint LANGUAGE sql STABLE
AS $$ SELECT round(date_part('epoch', instant) * 1000)::bigint $$;

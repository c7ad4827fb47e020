-- AlterTable
ALTER TABLE "ScheduleVersion" ADD COLUMN     "effectiveOn" DATE;

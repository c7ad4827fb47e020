-- AlterEnum

ALTER TYPE "NoticeKind" ADD VALUE 'doseGiven';
ALTER TYPE "NoticeKind" ADD VALUE 'doseChanged';

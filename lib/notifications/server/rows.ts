import { medicineTitle } from "@/lib/dosing/words";
import { unseal, unsealOptional } from "@/lib/platform/crypto/seal";
import type { Prisma } from "@/lib/platform/db/db";
import { type NoticeText, noticeText } from "../words";

export const WITH_NAMES = {
  account: { select: { locale: true, email: true } },
  person: { select: { name: true } },
  medication: { select: { sealedName: true, sealedStrength: true } },
  patient: {
    select: {
      name: true,
      accountId: true,
      namesInNotifications: true,
      links: { where: { state: "active" }, select: { accountId: true } },
    },
  },
} as const;

export type NoticeRow = Prisma.NotificationGetPayload<{ include: typeof WITH_NAMES }>;

/** The check just before sending: a link can end, and a notice be overtaken, while it waits. */
export function isStillOwed({ accountId, patient, replacedAt }: NoticeRow): boolean {
  if (replacedAt) return false;
  return !patient || [patient, ...patient.links].some((one) => one.accountId === accountId);
}

export function textOf(row: NoticeRow, isDetailed: boolean): NoticeText {
  const { patient, medication } = row;
  const medicine =
    medication && isDetailed
      ? medicineTitle({
          name: unseal(medication.sealedName),
          strength: unsealOptional(medication.sealedStrength),
        })
      : null;
  const whose = patient?.accountId === row.accountId ? "own" : "other";
  const names = { patient: patient?.name ?? null, person: row.person?.name ?? null, medicine };
  const detail = isDetailed ? unsealOptional(row.sealedDetail) : null;
  const about = patient ? whose : "none";
  return noticeText({ ...row, ...names, detail, about }, row.account.locale);
}

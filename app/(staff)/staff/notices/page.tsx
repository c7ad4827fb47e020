import type { Metadata } from "next";
import { getTranslations } from "next-intl/server";
import type { ReactNode } from "react";
import { StaffPage } from "@/components/accounts/staff/staff-page";
import { StaffNotices } from "@/components/duty/staff-notices";
import { requireVisitor } from "@/lib/accounts/server/visitor";

export async function generateMetadata(): Promise<Metadata> {
  return { title: (await getTranslations("account"))("staff.notices") };
}

export default async function NoticesPage(): Promise<ReactNode> {
  const me = await requireVisitor("diary:read");
  const t = await getTranslations("account.staff");
  return (
    <StaffPage me={me} title={t("notices")} words={["inbox", "reminders", "visitReminders"]}>
      <StaffNotices />
    </StaffPage>
  );
}

import type { Metadata } from "next";
import { getTranslations } from "next-intl/server";
import type { ReactNode } from "react";
import { StaffPage } from "@/components/accounts/staff/staff-page";
import { Diary } from "@/components/diary/diary";
import { requireVisitor } from "@/lib/accounts/server/visitor";

export async function generateMetadata(): Promise<Metadata> {
  return { title: (await getTranslations("diary"))("title") };
}

export default async function DiaryPage(): Promise<ReactNode> {
  const me = await requireVisitor("diary:read");
  return (
    <StaffPage me={me} words={["diary", "booking", "waitlist", "registry", "visitReminders"]}>
      <Diary />
    </StaffPage>
  );
}

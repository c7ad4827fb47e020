import type { Metadata } from "next";
import { getTranslations } from "next-intl/server";
import type { ReactNode } from "react";
import { StaffPage } from "@/components/accounts/staff/staff-page";
import { NumbersScreen } from "@/components/numbers/numbers-screen";
import { requireVisitor } from "@/lib/accounts/server/visitor";

export async function generateMetadata(): Promise<Metadata> {
  return { title: (await getTranslations("numbers"))("title") };
}

export default async function NumbersPage(): Promise<ReactNode> {
  const me = await requireVisitor("numbers:read");
  const t = await getTranslations("numbers");
  return (
    <StaffPage me={me} title={t("title")} text={t("text")} words={["numbers", "adherence"]}>
      <NumbersScreen />
    </StaffPage>
  );
}

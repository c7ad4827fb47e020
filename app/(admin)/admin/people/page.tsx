import type { Metadata } from "next";
import { getTranslations } from "next-intl/server";
import type { ReactNode } from "react";
import { StaffPage } from "@/components/accounts/staff/staff-page";
import { People } from "@/components/admin/people";
import { requireVisitor } from "@/lib/accounts/server/visitor";

export async function generateMetadata(): Promise<Metadata> {
  return { title: (await getTranslations("admin"))("people.title") };
}

export default async function PeoplePage(): Promise<ReactNode> {
  const me = await requireVisitor("accounts:administer");
  const t = await getTranslations("admin.people");
  return (
    <StaffPage me={me} title={t("title")} text={t("text")}>
      <People />
    </StaffPage>
  );
}

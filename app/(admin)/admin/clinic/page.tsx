import type { Metadata } from "next";
import { getTranslations } from "next-intl/server";
import type { ReactNode } from "react";
import { StaffPage } from "@/components/accounts/staff/staff-page";
import { ClinicSetup } from "@/components/setup/clinic-setup";
import { requireVisitor } from "@/lib/accounts/server/visitor";

export async function generateMetadata(): Promise<Metadata> {
  return { title: (await getTranslations("setup"))("title") };
}

export default async function ClinicPage(): Promise<ReactNode> {
  const me = await requireVisitor("clinic:setUp");
  const t = await getTranslations("setup");
  return (
    <StaffPage me={me} title={t("title")} words={["setup", "booking"]}>
      <ClinicSetup />
    </StaffPage>
  );
}

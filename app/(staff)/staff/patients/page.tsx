import type { Metadata } from "next";
import { getTranslations } from "next-intl/server";
import type { ReactNode } from "react";
import { StaffPage } from "@/components/accounts/staff/staff-page";
import { PatientList } from "@/components/registry/desk/patient-list";
import { requireVisitor } from "@/lib/accounts/server/visitor";

export async function generateMetadata(): Promise<Metadata> {
  return { title: (await getTranslations("registry"))("list.title") };
}

export default async function PatientsPage(): Promise<ReactNode> {
  const me = await requireVisitor("registry:search");
  const t = await getTranslations("registry.list");
  return (
    <StaffPage me={me} title={t("title")} text={t("text")}>
      <PatientList />
    </StaffPage>
  );
}

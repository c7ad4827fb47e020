import type { Metadata } from "next";
import { getTranslations } from "next-intl/server";
import type { ReactNode } from "react";
import { StaffPage } from "@/components/accounts/staff/staff-page";
import { Integrations } from "@/components/admin/integrations/integrations";
import { requireVisitor } from "@/lib/accounts/server/visitor";

export async function generateMetadata(): Promise<Metadata> {
  return { title: (await getTranslations("integrations"))("title") };
}

export default async function IntegrationsPage(): Promise<ReactNode> {
  const me = await requireVisitor("webhooks:manage");
  const t = await getTranslations("integrations");
  return (
    <StaffPage me={me} title={t("title")} text={t("text")} words={["integrations"]}>
      <Integrations />
    </StaffPage>
  );
}

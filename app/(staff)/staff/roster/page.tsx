import type { Metadata } from "next";
import { getTranslations } from "next-intl/server";
import type { ReactNode } from "react";
import { StaffPage } from "@/components/accounts/staff/staff-page";
import { Rosters } from "@/components/setup/roster/rosters";
import { requireVisitor } from "@/lib/accounts/server/visitor";

export async function generateMetadata(): Promise<Metadata> {
  return { title: (await getTranslations("setup.roster"))("title") };
}

export default async function RosterPage(): Promise<ReactNode> {
  const me = await requireVisitor("roster:edit");
  const t = await getTranslations("setup.roster");
  return (
    <StaffPage me={me} title={t("title")} words={["setup", "booking"]}>
      <Rosters />
    </StaffPage>
  );
}

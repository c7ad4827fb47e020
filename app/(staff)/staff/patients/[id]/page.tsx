import type { Metadata } from "next";
import { getTranslations } from "next-intl/server";
import type { ReactNode } from "react";
import { StaffPage } from "@/components/accounts/staff/staff-page";
import { DeskPage } from "@/components/registry/desk/desk-page";
import { requireVisitor } from "@/lib/accounts/server/visitor";

/** Never the patient's name, which the browser's history would keep. */
export async function generateMetadata(): Promise<Metadata> {
  return { title: (await getTranslations("registry"))("desk.title") };
}

export default async function PatientPage(props: {
  params: Promise<{ id: string }>;
}): Promise<ReactNode> {
  const me = await requireVisitor("registry:search");
  return (
    <StaffPage me={me} words={["booking"]}>
      <DeskPage patientId={encodeURIComponent((await props.params).id)} />
    </StaffPage>
  );
}

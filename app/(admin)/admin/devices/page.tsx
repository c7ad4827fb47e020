import type { Metadata } from "next";
import { getTranslations } from "next-intl/server";
import type { ReactNode } from "react";
import { StaffPage } from "@/components/accounts/staff/staff-page";
import { Devices } from "@/components/devices/devices";
import { requireVisitor } from "@/lib/accounts/server/visitor";

export async function generateMetadata(): Promise<Metadata> {
  return { title: (await getTranslations("kiosk"))("devices.title") };
}

export default async function DevicesPage(): Promise<ReactNode> {
  const me = await requireVisitor("clinicDevices:manage");
  const t = await getTranslations("kiosk.devices");
  return (
    <StaffPage me={me} title={t("title")} text={t("text")} words={["kiosk"]}>
      <Devices />
    </StaffPage>
  );
}

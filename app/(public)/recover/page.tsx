import type { Metadata } from "next";
import { getTranslations } from "next-intl/server";
import type { ReactNode } from "react";
import { ResetByCode } from "@/components/accounts/entry/reset";

export async function generateMetadata(): Promise<Metadata> {
  return { title: (await getTranslations("auth"))("reset.title") };
}

export default function RecoverPage(): ReactNode {
  return <ResetByCode />;
}

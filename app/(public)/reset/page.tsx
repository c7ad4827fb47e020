import type { Metadata } from "next";
import { getTranslations } from "next-intl/server";
import type { ReactNode } from "react";
import { ResetByCode, ResetByMail } from "@/components/accounts/entry/reset";
import { canSendMail } from "@/lib/platform/mail/mail";

export async function generateMetadata(): Promise<Metadata> {
  return { title: (await getTranslations("auth"))("reset.title") };
}

export default function ResetPage(): ReactNode {
  return canSendMail() ? <ResetByMail /> : <ResetByCode />;
}

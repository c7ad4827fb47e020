import type { Metadata } from "next";
import { getTranslations } from "next-intl/server";
import type { ReactNode } from "react";
import { SetPassword } from "@/components/accounts/entry/set-password";

export async function generateMetadata(): Promise<Metadata> {
  return { title: (await getTranslations("auth"))("setPassword.title") };
}

export default function SetPasswordPage(): ReactNode {
  return <SetPassword />;
}

import type { Metadata } from "next";
import { getTranslations } from "next-intl/server";
import type { ReactNode } from "react";
import { Setup } from "@/components/accounts/entry/setup";

export async function generateMetadata(): Promise<Metadata> {
  return { title: (await getTranslations("auth"))("setup.title") };
}

export default function SetupPage(): ReactNode {
  return <Setup />;
}

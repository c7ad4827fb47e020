import type { Metadata } from "next";
import { getTranslations } from "next-intl/server";
import type { ReactNode } from "react";
import { Terms } from "@/components/accounts/terms";

export async function generateMetadata(): Promise<Metadata> {
  return { title: (await getTranslations("auth"))("terms.title") };
}

export default function TermsPage(): ReactNode {
  return <Terms />;
}

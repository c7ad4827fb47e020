import type { Metadata } from "next";
import { getTranslations } from "next-intl/server";
import type { ReactNode } from "react";
import { SignUp } from "@/components/accounts/entry/sign-up";
import { canSendMail } from "@/lib/platform/mail/mail";

export async function generateMetadata(): Promise<Metadata> {
  return { title: (await getTranslations("auth"))("signUp.title") };
}

export default function SignUpPage(): ReactNode {
  return <SignUp byMail={canSendMail()} />;
}

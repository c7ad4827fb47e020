import type { Metadata } from "next";
import { getTranslations } from "next-intl/server";
import type { ReactNode } from "react";
import { connection } from "next/server";
import { SignIn } from "@/components/accounts/entry/sign-in";
import { listDemoPeople } from "@/lib/accounts/server/sign-in";

export async function generateMetadata(): Promise<Metadata> {
  return { title: (await getTranslations("auth"))("signIn.title") };
}

export default async function SignInPage(): Promise<ReactNode> {
  // There is no database to ask while the app is being built.
  await connection();
  return <SignIn demoPeople={await listDemoPeople()} />;
}

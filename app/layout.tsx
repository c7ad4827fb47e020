import "@fontsource-variable/atkinson-hyperlegible-next/index.css";
import "./globals.css";
import type { Metadata, Viewport } from "next";
import { headers } from "next/headers";
import { getLocale } from "next-intl/server";
import type { ReactNode } from "react";
import { APPLY_THEME_SCRIPT } from "@/components/ui/theme";

export const metadata: Metadata = {
  title: { default: "Careloop", template: "%s · Careloop" },
  icons: { icon: "/icons/icon.svg", apple: "/icons/maskable-192.png" },
  appleWebApp: { capable: true, title: "Careloop" },
};

export const viewport: Viewport = {
  viewportFit: "cover",
  themeColor: [
    { media: "(prefers-color-scheme: light)", color: "#f6f4ef" },
    { media: "(prefers-color-scheme: dark)", color: "#0e1a1d" },
  ],
};

export default async function RootLayout({
  children,
}: {
  children: ReactNode;
}): Promise<ReactNode> {
  const nonce = (await headers()).get("x-nonce") ?? undefined;
  return (
    <html lang={await getLocale()} suppressHydrationWarning>
      <head>
        <script
          nonce={nonce}
          suppressHydrationWarning
          dangerouslySetInnerHTML={{ __html: APPLY_THEME_SCRIPT }}
        />
      </head>
      <body>{children}</body>
    </html>
  );
}

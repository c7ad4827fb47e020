import { NextIntlClientProvider, useLocale, useMessages } from "next-intl";
import type { ComponentProps, ReactNode } from "react";
import type { Messages } from "@/lib/platform/i18n/messages";
import { StaffFrame } from "./staff-frame";

type Namespace = keyof Messages;

const OF_EVERY_PAGE: Namespace[] = [
  "account",
  "admin",
  "auth",
  "circle",
  "clinic",
  "common",
  "registry",
];

type StaffPageProps = ComponentProps<typeof StaffFrame> & { words?: Namespace[] };

/** The server's half of a staff page: it picks the words that the browser gets. */
export function StaffPage({ words = [], ...props }: StaffPageProps): ReactNode {
  const all = useMessages();
  const picked = [...OF_EVERY_PAGE, ...words].map((name) => [name, all[name]]);
  return (
    <NextIntlClientProvider locale={useLocale()} messages={Object.fromEntries(picked)}>
      <StaffFrame {...props} />
    </NextIntlClientProvider>
  );
}

import { NextIntlClientProvider, useMessages } from "next-intl";
import type { ComponentProps, ReactNode } from "react";
import { StaffFrame } from "./staff-frame";

/** The server's half of a staff page: it picks the words that the browser gets. */
export function StaffPage(props: ComponentProps<typeof StaffFrame>): ReactNode {
  const { account, admin, auth, circle, common } = useMessages();
  return (
    <NextIntlClientProvider messages={{ account, admin, auth, circle, common }}>
      <StaffFrame {...props} />
    </NextIntlClientProvider>
  );
}

import type { ReactNode } from "react";

/** The first number in the text, so that "ext. 12" or a second number is not run on. */
export function numberToDial(phone: string): string | undefined {
  return /\+?\(?\d[\d ().-]+/.exec(phone)?.[0].replace(/[^\d+]/g, "");
}

export function PhoneLink({ phone }: { phone: string }): ReactNode {
  const number = numberToDial(phone);
  if (!number) return phone;
  return (
    <a href={`tel:${number}`} className="link -my-2 inline-flex min-h-11 items-center">
      {phone}
    </a>
  );
}

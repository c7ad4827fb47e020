import type { ReactNode } from "react";

export function PhoneLink({ phone }: { phone: string }): ReactNode {
  return (
    <a href={`tel:${phone.replace(/[^\d+]/g, "")}`} className="link inline-block py-0.5">
      {phone}
    </a>
  );
}

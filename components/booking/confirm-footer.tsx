import { LoaderCircle, type LucideIcon } from "lucide-react";
import type { ReactNode } from "react";
import { ClinicFailure } from "@/components/clinic/failure";
import { Button } from "@/components/ui/button";
import type { Appointment } from "@/lib/booking/schema";
import type { Placing } from "./use-placing";

interface ConfirmFooterProps {
  placing: Placing;
  icon: LucideIcon;
  onConfirm(): Promise<Appointment>;
  children: ReactNode;
}

export function ConfirmFooter({
  placing,
  icon,
  onConfirm,
  children,
}: ConfirmFooterProps): ReactNode {
  const { busy, failure, place } = placing;
  return (
    <>
      <ClinicFailure failure={failure} />
      <Button
        icon={busy ? LoaderCircle : icon}
        aria-busy={busy}
        className={busy ? "[&>svg]:animate-spin" : ""}
        // The second half of a double tap on a time must not confirm it unread.
        onClick={({ detail }) => detail < 2 && place(onConfirm)}
      >
        {children}
      </Button>
    </>
  );
}

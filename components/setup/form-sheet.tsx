import type { ReactNode } from "react";
import { Sheet } from "@/components/ui/sheet";
import { SetupForm, type SetupFormProps } from "./setup-form";

interface FormSheetProps extends SetupFormProps {
  title: string;
  onClose: () => void;
}

/** A form over the screen, which closes once it is saved. */
export function FormSheet({ title, onClose, onSubmit, ...form }: FormSheetProps): ReactNode {
  return (
    <Sheet title={title} onClose={onClose}>
      <SetupForm {...form} onSubmit={(values) => onSubmit(values).then(onClose)} />
    </Sheet>
  );
}

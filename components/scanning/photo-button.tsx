import type { LucideIcon } from "lucide-react";
import type { ChangeEvent, ReactNode } from "react";
import { buttonClass, type ButtonLook } from "@/components/ui/button";

interface PhotoButtonProps extends Pick<ButtonLook, "variant"> {
  icon: LucideIcon;
  label: string;
  /** Opens a phone's camera in place of its gallery. */
  takesNew?: boolean;
  onPhoto: (file: File) => void;
}

export function PhotoButton(props: PhotoButtonProps): ReactNode {
  const { icon: Icon, label, variant, takesNew, onPhoto } = props;
  const className =
    "relative cursor-pointer outline-offset-2 outline-brand has-focus-visible:outline-3";

  function take({ target }: ChangeEvent<HTMLInputElement>): void {
    const file = target.files?.[0];
    // Or choosing the same photo again would do nothing.
    target.value = "";
    if (file) onPhoto(file);
  }

  return (
    <label className={buttonClass({ variant, className })}>
      <Icon aria-hidden size="1.2em" />
      {label}
      <input
        type="file"
        accept="image/*"
        capture={takesNew ? "environment" : undefined}
        className="sr-only"
        onChange={take}
      />
    </label>
  );
}

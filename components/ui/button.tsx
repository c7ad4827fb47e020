import type { LucideIcon } from "lucide-react";
import type { ComponentProps, ReactNode } from "react";

const VARIANTS = {
  primary: "border-brand bg-brand text-on-brand hover:opacity-90",
  secondary: "border-brand bg-surface text-brand hover:bg-soft",
  soft: "border-transparent bg-soft text-brand hover:border-brand",
  quiet: "border-transparent text-brand underline underline-offset-2 hover:bg-soft",
  danger: "border-bad bg-surface text-bad hover:bg-bad-soft",
};

const SIZES = {
  small: "min-h-11 rounded-xl px-3 text-sm",
  normal: "min-h-13 rounded-2xl px-4 py-1.5 text-base",
  large: "min-h-20 rounded-2xl px-5 py-2 text-xl",
};

export interface ButtonLook {
  variant?: keyof typeof VARIANTS;
  size?: keyof typeof SIZES;
  className?: string;
}

/** For links that look like buttons. */
export function buttonClass({
  variant = "primary",
  size = "normal",
  className = "",
}: ButtonLook): string {
  const base =
    "inline-flex items-center justify-center gap-2 border-2 text-center leading-tight font-bold";
  return `${base} disabled:opacity-50 ${VARIANTS[variant]} ${SIZES[size]} ${className}`;
}

type ButtonProps = ComponentProps<"button"> & ButtonLook & { icon?: LucideIcon };

export function Button({
  variant,
  size,
  className,
  icon: Icon,
  children,
  ...rest
}: ButtonProps): ReactNode {
  return (
    <button type="button" className={buttonClass({ variant, size, className })} {...rest}>
      {Icon && <Icon aria-hidden size="1.2em" />}
      {children}
    </button>
  );
}

export const ICON_BUTTON_CLASS =
  "inline-flex size-12 flex-none items-center justify-center rounded-full hover:bg-soft disabled:opacity-40";

type IconButtonProps = ComponentProps<"button"> & { icon: LucideIcon; label: string };

export function IconButton({
  icon: Icon,
  label,
  className = "",
  ...rest
}: IconButtonProps): ReactNode {
  return (
    <button
      type="button"
      aria-label={label}
      title={label}
      className={`${ICON_BUTTON_CLASS} ${className}`}
      {...rest}
    >
      <Icon aria-hidden size={26} />
    </button>
  );
}

import {
  Bandage,
  BriefcaseMedical,
  Cone,
  Droplet,
  GlassWater,
  Grip,
  Hand,
  type LucideIcon,
  Pill,
  SprayCan,
  Syringe,
  Wind,
} from "lucide-react";
import type { ReactNode } from "react";
import type { Medication } from "@/lib/medications/schema";

type Look = Pick<Medication, "form" | "shape" | "colour">;

/** The colours of the pills themselves, which are the same in every theme. */
export const PILL_COLOURS: Record<NonNullable<Look["colour"]>, string> = {
  white: "#ffffff",
  yellow: "#f7dc5c",
  orange: "#f5a24b",
  pink: "#f5aec3",
  red: "#dd5149",
  purple: "#a887d6",
  blue: "#74aee8",
  green: "#7cc48a",
  brown: "#a97c55",
  grey: "#b4bbbd",
};

const OUTLINES: Record<NonNullable<Look["shape"]>, string> = {
  round: "M12 3a9 9 0 1 0 0 18 9 9 0 0 0 0-18ZM7 11a5.1 5.1 0 0 1 4-4",
  oval: "M12 5.5C6.5 5.5 2 8.4 2 12s4.5 6.5 10 6.5 10-2.9 10-6.5-4.5-6.5-10-6.5Z",
  capsule: "M13 4.5 4.5 13a4.6 4.6 0 0 0 6.5 6.5l8.5-8.5A4.6 4.6 0 0 0 13 4.5ZM8.75 8.75l6.5 6.5",
  oblong: "M6.5 7.5a4.5 4.5 0 0 0 0 9h11a4.5 4.5 0 0 0 0-9ZM12 10v4",
  square: "M8 4a4 4 0 0 0-4 4v8a4 4 0 0 0 4 4h8a4 4 0 0 0 4-4V8a4 4 0 0 0-4-4Z",
  triangle:
    "M9.8 5.2 3.3 16.3a2.5 2.5 0 0 0 2.2 3.7h13a2.5 2.5 0 0 0 2.2-3.7L14.2 5.2a2.5 2.5 0 0 0-4.4 0Z",
};

const FORM_ICONS: Partial<Record<NonNullable<Look["form"]>, LucideIcon>> = {
  liquid: GlassWater,
  drops: Droplet,
  inhaler: Wind,
  injection: Syringe,
  patch: Bandage,
  cream: Hand,
  spray: SprayCan,
  powder: Grip,
  suppository: Cone,
  other: BriefcaseMedical,
};

const SIZES = { normal: "size-12 rounded-xl", large: "size-28 rounded-full" };

/** Draws a medicine in its own shape and colour, or else shows its form. */
export function MedicineIcon({
  look,
  size = "normal",
}: {
  look: Look;
  size?: keyof typeof SIZES;
}): ReactNode {
  const Icon = (look.form && FORM_ICONS[look.form]) ?? Pill;
  const shape = look.shape ?? (look.form === "tablet" ? "round" : null);
  const fill = look.colour ? PILL_COLOURS[look.colour] : "none";
  return (
    <span
      aria-hidden
      className={`flex flex-none items-center justify-center bg-soft text-brand ${SIZES[size]}`}
    >
      {shape ? (
        <svg
          viewBox="0 0 24 24"
          className="size-3/5"
          fill={fill}
          stroke="currentColor"
          strokeWidth={1.5}
          strokeLinecap="round"
        >
          <path d={OUTLINES[shape]} />
        </svg>
      ) : (
        <Icon className="size-3/5" fill={fill} strokeWidth={1.75} />
      )}
    </span>
  );
}

import { Clock, Frown, type LucideIcon, MessageSquare, PackageOpen, Undo2 } from "lucide-react";
import type { RequestKind } from "@/lib/requests/vocabulary";

export const KIND_ICONS: Record<RequestKind, LucideIcon> = {
  ranOut: PackageOpen,
  changeTime: Clock,
  sideEffect: Frown,
  forgot: Undo2,
  other: MessageSquare,
};

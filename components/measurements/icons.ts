import {
  Droplet,
  Frown,
  Gauge,
  GlassWater,
  HeartPulse,
  type LucideIcon,
  Ruler,
  Thermometer,
  Weight,
  Wind,
} from "lucide-react";
import type { MeasurementType } from "@/lib/measurements/vocabulary";

export const ICONS: Record<MeasurementType, LucideIcon> = {
  bloodPressure: Gauge,
  pulse: HeartPulse,
  glucose: Droplet,
  weight: Weight,
  height: Ruler,
  temperature: Thermometer,
  oxygenSaturation: Wind,
  pain: Frown,
  water: GlassWater,
};

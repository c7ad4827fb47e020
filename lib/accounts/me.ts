import type { Role } from "@/lib/platform/access/actor";
import type { Locale } from "@/lib/platform/i18n/locales";

/** The answer of `GET /api/v1/me`. */
export interface Me {
  id: string;
  email: string;
  name: string;
  locale: Locale;
  roles: Role[];
  patientId: string | null;
  practitionerId: string | null;
}

import type { ReactNode } from "react";
import { PatientApp } from "@/components/shell/patient-app";

/** Every path in `lib/offline/screens.json` is answered with this page. It holds nobody's data. */
export default function ShellPage(): ReactNode {
  return <PatientApp />;
}

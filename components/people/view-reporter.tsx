import { usePath } from "@/components/shell/navigation";
import { VIEWED_PARTS } from "@/lib/circle/vocabulary";
import { useViewReport } from "./use-view-report";

/** Reports the part of someone else's record that the path shows. */
export default function ViewReporter(): null {
  const [, first] = usePath().replace("/alarm", "/today").split("/");
  useViewReport(VIEWED_PARTS.find((part) => part === first) ?? null);
  return null;
}

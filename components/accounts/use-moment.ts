import { useFormatter } from "next-intl";

/** Writes an instant in this device's zone: an account has none of its own. */
export function useMoment(): (instant: string) => string {
  const format = useFormatter();
  return (instant) => {
    const { timeZone } = Intl.DateTimeFormat().resolvedOptions();
    const style = { dateStyle: "medium", timeStyle: "short", hourCycle: "h23" } as const;
    return format.dateTime(new Date(instant), { ...style, timeZone });
  };
}

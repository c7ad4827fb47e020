import { dataFolder } from "@/bin/places.mjs";
import { withLifetime } from "./lifetime";

export interface DataOption {
  data?: string;
}

/** Runs a command that needs services, beside a running server or without one. */
export function withInstallation<T>({ data }: DataOption, work: () => Promise<T>): Promise<T> {
  return withLifetime(async ({ defer, stopSignal }) => {
    const stopped = stopSignal();
    const { openInstallation } = await import("./setup/installation");
    const installation = await openInstallation(dataFolder(data));
    defer(installation.close);
    const interrupted = stopped.then(() => Promise.reject(new Error("Interrupted.")));
    return Promise.race([work(), interrupted]);
  });
}

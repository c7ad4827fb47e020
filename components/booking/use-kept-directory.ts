import { useEffect } from "react";
import type { Remote } from "@/components/accounts/use-remote";
import { useDirectory } from "@/components/clinic/use-directory";
import { useDraft } from "@/components/record/use-draft";
import type { Directory } from "@/lib/clinic/schema";

/** Keeps a copy on the device, so that the emergency number and phone numbers need no network. */
export function useKeptDirectory(): Remote<Directory> & { kept: Directory | null } {
  const remote = useDirectory();
  const { stored, store } = useDraft<Directory>("clinic-directory");
  useEffect(() => {
    if (remote.value) void store(remote.value);
  }, [remote.value, store]);
  const kept = remote.value ?? stored ?? null;
  return { ...remote, value: remote.failure ? kept : remote.value, kept };
}

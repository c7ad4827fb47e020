import { useTranslations } from "next-intl";
import { createContext, useContext } from "react";
import { useClinicFailure } from "@/components/clinic/failure";
import { useToast } from "@/components/ui/toast";
import { failureOf, request } from "@/lib/accounts/client/request";
import type { Colleague } from "@/lib/accounts/schema";
import { holds } from "@/lib/platform/access/policy";
import type { Directory } from "@/lib/clinic/schema";
import type { Role } from "@/lib/platform/access/actor";
import type { Page } from "@/lib/platform/http/page";

export interface Clinic {
  directory: Directory;
  /** Empty for anyone but an admin. */
  staff: Colleague[];
}

async function fetchStaff(cursor: string | null = ""): Promise<Colleague[]> {
  if (cursor === null) return [];
  const { items, next } = await request<Page<Colleague>>("GET", `/api/v1/staff?cursor=${cursor}`);
  return [...items, ...(await fetchStaff(next))];
}

export async function fetchClinic(roles: readonly Role[]): Promise<Clinic> {
  const [directory, staff] = await Promise.all([
    request<Directory>("GET", "/api/v1/clinic"),
    holds(roles, "accounts:administer") ? fetchStaff() : [],
  ]);
  return { directory, staff };
}

export const ClinicContext = createContext<(Clinic & { reload(): void }) | null>(null);

export function useClinic(): Clinic & { reload(): void } {
  const clinic = useContext(ClinicContext);
  if (!clinic) throw new Error("This needs a ClinicLoader around it.");
  return clinic;
}

/** Work that has been done may give the way to undo it. */
export type Undo = () => Promise<unknown>;

/** Says that something is saved, shows the set-up as it now is, and offers the way back. */
export function useSaved(): (text?: string, undo?: Undo) => void {
  const t = useTranslations("setup.form");
  const { reload } = useClinic();
  const toast = useToast();
  const describe = useClinicFailure();
  const fail = (error: unknown): void => toast({ text: describe(failureOf(error)) });
  return (text = t("saved"), undo) => {
    reload();
    toast({ text, undo: undo && (() => undo().then(reload, fail)) });
  };
}

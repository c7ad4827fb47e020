"use client";

import { useTranslations } from "next-intl";
import { type ReactNode, useEffect } from "react";
import { useTask } from "@/components/accounts/form/use-task";
import { useMe } from "@/components/accounts/staff/me";
import { Checks } from "@/components/reminders/checks";
import { PushKeeper } from "@/components/reminders/push-keeper";
import { usePushState } from "@/components/reminders/push-state";
import { Section } from "@/components/ui/card";
import { registerWorker } from "@/lib/offline/installation";
import { holds } from "@/lib/platform/access/policy";
import { DutyChoice } from "./duty-choice";
import { StaffInbox } from "./staff-inbox";

function ThisDevice(): ReactNode {
  const t = useTranslations();
  const { status } = usePushState();
  // A push needs the service worker. Without one, the checks say what is missing.
  useEffect(() => void registerWorker().catch(() => undefined), []);
  return (
    <Section title={t("reminders.checks.title")}>
      <PushKeeper />
      <Checks status={status} />
      <p className="text-sm text-muted">{t("visitReminders.staff.ways")}</p>
    </Section>
  );
}

export function StaffNotices(): ReactNode {
  const { roles } = useMe();
  const isInBrowser = useTask().ready;
  return (
    <div className="grid items-start gap-x-8 gap-y-4 lg:grid-cols-[minmax(0,3fr)_minmax(0,2fr)]">
      <StaffInbox />
      <div className="flex min-w-0 flex-col gap-4">
        {holds(roles, "duty:choose") && <DutyChoice />}
        {isInBrowser && <ThisDevice />}
      </div>
    </div>
  );
}

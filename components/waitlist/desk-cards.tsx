import { CalendarArrowUp, Hourglass } from "lucide-react";
import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { useZoneWords } from "@/components/clinic/use-zone-words";
import { AttentionCard } from "@/components/diary/attention/attention-card";
import { facts } from "@/components/diary/desk-context";
import { useLiveRemote } from "@/components/diary/live";
import { RowAction, Rows, ROWS_CLASS, VisitRow } from "@/components/diary/panels/visit-row";
import { PhoneLink } from "@/components/diary/phone-link";
import { useReport } from "@/components/diary/use-report";
import { request } from "@/lib/accounts/client/request";
import type { WaitingList } from "@/lib/booking/waitlist/schema";
import { Countdown } from "./countdown";
import { useTermsWords } from "./use-terms-words";

type Listed = WaitingList["entries"][number];
type Hold = WaitingList["holds"][number];

const load = (): Promise<WaitingList> => request("GET", "/api/v1/waiting-list");

function PresentVisit({ visit }: Pick<Listed, "visit">): ReactNode {
  const t = useTranslations("waitlist.desk");
  const moment = useZoneWords(visit.timeZone).moment(Date.parse(visit.start));
  return <p>{facts(t("booked", { moment }), visit.practitioner, visit.service)}</p>;
}

function HoldRow({ hold, entry }: { hold: Hold; entry?: Listed }): ReactNode {
  const t = useTranslations("waitlist.desk");
  const { done } = useReport();
  const moment = useZoneWords(hold.timeZone).moment(Date.parse(hold.start));
  const slot = facts(moment, hold.practitioner);
  const name = entry?.patient.name ?? moment;
  const subject = { patientName: name };

  async function answer(verb: "accept" | "decline"): Promise<void> {
    await request("POST", `/api/v1/offers/${hold.offerId}/${verb}`);
    done(t(verb === "accept" ? "accepted" : "declined", { name, moment }));
  }

  async function release(): Promise<void> {
    await request("DELETE", `/api/v1/waiting-list/holds/${hold.id}`);
    done(t("released", { moment }));
  }

  const freeing = (
    <RowAction visit={subject} variant="quiet" label={t("release")} onAct={release} />
  );
  if (!entry?.offer) {
    return (
      <li className="flex flex-wrap items-center justify-between gap-2 py-2">
        <div>
          <p className="font-bold">{slot}</p>
          <p className="text-sm text-muted">{t("notOffered")}</p>
        </div>
        {freeing}
      </li>
    );
  }
  const { phone, usesApp } = entry.patient;
  return (
    <VisitRow
      isWide
      visit={{ id: entry.id, ...subject }}
      actions={
        <>
          {freeing}
          <RowAction
            visit={subject}
            variant="soft"
            label={t("decline")}
            onAct={() => answer("decline")}
          />
          <RowAction visit={subject} label={t("accept")} onAct={() => answer("accept")} />
        </>
      }
    >
      <p className="text-ink">{t("offered", { slot })}</p>
      <PresentVisit visit={entry.visit} />
      <p>
        {t(usesApp ? "inApp" : "call")} {phone && <PhoneLink phone={phone} />}
      </p>
      <Countdown expiresAt={entry.offer.expiresAt} zone={hold.timeZone} />
    </VisitRow>
  );
}

/** For "Needs attention": the times that are held, and who waits. */
export function WaitingCards(): ReactNode {
  const t = useTranslations("waitlist.desk");
  const say = useTermsWords();
  const { holds = [], entries = [], total = 0 } = useLiveRemote(load).value ?? {};
  const offeredTo = ({ offerId }: Hold): Listed | undefined =>
    entries.find(({ offer }) => offer?.id === offerId);
  return (
    <>
      {holds.length > 0 && (
        <AttentionCard
          icon={CalendarArrowUp}
          title={t("holds")}
          count={holds.length}
          text={t("holdsText")}
        >
          <ul className={ROWS_CLASS}>
            {holds.map((hold) => (
              <HoldRow key={hold.id} hold={hold} entry={offeredTo(hold)} />
            ))}
          </ul>
        </AttentionCard>
      )}
      {total > 0 && (
        <AttentionCard icon={Hourglass} title={t("title")} count={total} text={t("text")}>
          <Rows list={{ count: total, items: entries }} few={5}>
            {(entry) => (
              <VisitRow
                key={entry.id}
                visit={{ id: entry.id, patientName: entry.patient.name }}
                lead={`${entries.indexOf(entry) + 1}.`}
                actions={null}
              >
                <PresentVisit visit={entry.visit} />
                <p>{say(entry)}</p>
              </VisitRow>
            )}
          </Rows>
        </AttentionCard>
      )}
    </>
  );
}

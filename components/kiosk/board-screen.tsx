import { CloudOff, Volume2, VolumeX } from "lucide-react";
import { useTranslations } from "next-intl";
import { type ReactNode, useEffect, useState } from "react";
import { useRemote } from "@/components/accounts/use-remote";
import { useLive } from "@/components/clinic/use-live";
import { useZoneWords } from "@/components/clinic/use-zone-words";
import { useNow } from "@/components/record/use-now";
import { Button } from "@/components/ui/button";
import { CARD_CLASS } from "@/components/ui/card";
import { Notice } from "@/components/ui/notice";
import { request } from "@/lib/accounts/client/request";
import type { OwnDevice } from "@/lib/devices/schema";
import type { Board } from "@/lib/kiosk/schema";
import { useCalling } from "./use-calling";

const WAITING_SHOWN = 16;
const CLOCK_MS = 5000;

const load = (): Promise<Board> => request("GET", "/api/v1/board");

function Called({ called: [latest, ...earlier] }: Board): ReactNode {
  const t = useTranslations("kiosk.board");
  return (
    <>
      <section
        aria-live="assertive"
        aria-atomic
        className="flex min-h-64 flex-col items-center justify-center gap-[2vh] rounded-3xl bg-deep p-6 text-center text-on-deep md:row-span-2"
      >
        <h2 className="text-[1.2em]">{t(latest ? "calling" : "quiet")}</h2>
        <p className="text-[min(22vw,38vh)] leading-none font-bold">{latest?.ticket}</p>
        <p className="text-[2em] leading-tight font-bold">{latest?.room}</p>
      </section>
      <section className={`${CARD_CLASS} p-[0.7em]`}>
        <h2 className="text-[0.8em] text-muted">{t("earlier")}</h2>
        <ul className="divide-y divide-line">
          {earlier.map(({ ticket, room }) => (
            <li key={ticket} className="flex items-baseline justify-between gap-4">
              <span className="text-[1.5em] font-bold">{ticket}</span>
              <span className="truncate">{room}</span>
            </li>
          ))}
        </ul>
      </section>
    </>
  );
}

function Waiting({ waiting }: Board): ReactNode {
  const t = useTranslations("kiosk.board");
  const more = waiting.length - WAITING_SHOWN;
  return (
    <section className={`${CARD_CLASS} flex flex-col gap-[0.3em] p-[0.7em]`}>
      <h2 className="text-[0.8em] text-muted">{t("waiting")}</h2>
      <ul className="flex flex-wrap gap-[0.3em] font-bold">
        {waiting.slice(0, WAITING_SHOWN).map((ticket) => (
          <li key={ticket} className="rounded-xl bg-soft px-[0.4em] text-brand">
            {ticket}
          </li>
        ))}
        {more > 0 && <li className="font-normal text-muted">{t("more", { count: more })}</li>}
      </ul>
      <p className="mt-auto text-[0.6em] text-muted">{t("order")}</p>
    </section>
  );
}

/** The waiting room's screen. It is sent ticket numbers and rooms, and nothing else. */
export function BoardScreen(props: Pick<OwnDevice, "site"> & { onRevoked: () => void }): ReactNode {
  const { site, onRevoked } = props;
  const t = useTranslations("kiosk.board");
  const time = useZoneWords(site.timeZone).time(useNow(CLOCK_MS));
  const { round, isLive } = useLive("/api/v1/board/events");
  const { value: board, failure, reload } = useRemote(load);
  // A browser lets a page speak only after a tap.
  const [isAloud, setAloud] = useState(false);

  useEffect(reload, [round, reload]);
  useEffect(() => {
    if (failure?.code === "notPaired") onRevoked();
  }, [failure, onRevoked]);
  const calls = board?.called.map(({ ticket, room, calledAt }) => {
    const words = room ? t("speakRoom", { ticket, room }) : t("speak", { ticket });
    return { key: ticket + calledAt, words };
  });
  useCalling(calls, isAloud);

  return (
    <main className="flex min-h-dvh flex-col gap-[0.6em] p-[0.7em] text-[max(1.5rem,2.6vw)] leading-snug">
      <header className="flex flex-wrap items-center gap-x-[0.7em]">
        <h1 className="min-w-0 flex-auto font-bold">{site.name}</h1>
        {"speechSynthesis" in window && (
          <Button
            variant="soft"
            size="small"
            icon={isAloud ? Volume2 : VolumeX}
            onClick={() => setAloud(!isAloud)}
          >
            {t(isAloud ? "silence" : "aloud")}
          </Button>
        )}
        <p className="font-bold tabular-nums">{time}</p>
      </header>
      {(failure || !isLive) && (
        <Notice tone="warn" role="status" icon={CloudOff}>
          <p className="text-xl font-bold">{t("offline")}</p>
        </Notice>
      )}
      {board && (
        <div className="grid flex-1 gap-[0.6em] *:min-w-0 md:grid-cols-[3fr_2fr]">
          <Called {...board} />
          <Waiting {...board} />
        </div>
      )}
    </main>
  );
}

import { CalendarOff } from "lucide-react";
import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { RemoteState } from "@/components/accounts/remote-state";
import { useRecord } from "@/components/record/context";
import { useQuery } from "@/components/shell/navigation";
import { Screen } from "@/components/shell/screen";
import { EmptyState } from "@/components/ui/states";
import { request } from "@/lib/accounts/client/request";
import { byId, offerOf } from "@/lib/booking/finding";
import type { Standing } from "@/lib/booking/schema";
import type { Directory } from "@/lib/clinic/schema";
import { BookService } from "./book-service";
import { CallLinks } from "./call-links";
import { Closed, isClosed } from "./closed";
import { Done } from "./done";
import { FindList, isWay } from "./find-list";
import { type Flow, useFlow } from "./flow";
import { Guide } from "./guide";
import { Ordered } from "./ordered";
import { Services } from "./services";
import { Start } from "./start";
import { useAnswerTo } from "./use-answer-to";
import { useKeptDirectory } from "./use-kept-directory";
import { type Placing, usePlacing } from "./use-placing";

interface StepProps {
  directory: Directory;
  flow: Flow;
  placing: Placing;
}

function fetchStanding({ patientId }: { patientId: string }): Promise<Standing> {
  return request("GET", `/api/v1/patients/${patientId}/booking-block`);
}

function Step({ directory, flow, placing }: StepProps): ReactNode {
  const t = useTranslations("booking");
  if (flow.order) return <Ordered {...{ directory, flow, placing }} />;
  const { services } = offerOf(directory, {});
  const service = byId(services, flow.service);
  if (service) return <BookService key={service.id} {...{ directory, flow, placing, service }} />;

  if (services.length === 0 || flow.service) {
    return (
      <Screen title={t("title")} back="/visits">
        <EmptyState icon={CalendarOff} title={t("notOnline.title")} text={t("notOnline.text")}>
          <CallLinks sites={directory.sites} />
        </EmptyState>
      </Screen>
    );
  }
  if (flow.specialty || flow.practitioner || flow.site || flow.by === "service") {
    return <Services {...{ directory, flow }} />;
  }
  if (isWay(flow.by)) return <FindList key={flow.by} directory={directory} by={flow.by} />;
  return <Start directory={directory} />;
}

/** Finds a service, then a time, and books it. Its query says how far that has come. */
export default function BookScreen(): ReactNode {
  const t = useTranslations("booking");
  const flow = useFlow();
  const doneId = useQuery("done");
  const remote = useKeptDirectory();
  const placing = usePlacing();
  const asked = useAnswerTo(fetchStanding, { patientId: useRecord().patient.id });
  const standing = asked.value;
  const directory = remote.value;

  if (doneId) return <Done id={doneId} placed={placing.placed} isMove={false} />;
  // Warning signs are for everyone, whether they may book or not.
  if (directory && flow.by === "complaint") return <Guide directory={directory} />;
  if (!directory || !(standing ?? asked.failure)) {
    return (
      <Screen title={t("title")} back="/visits">
        <RemoteState remote={directory ? asked : remote} />
      </Screen>
    );
  }
  if (standing && isClosed(standing, directory.rules))
    return <Closed {...{ directory, standing }} />;
  return <Step {...{ directory, flow, placing }} />;
}

import { type Prepare, sending } from "../requests";
import { P, type Row } from "../row";

const weight = () => ({ type: "weight", value: 70.5, unit: "kg" });

const aReading: Prepare = async ({ api, path }) => ({
  id: (await api.post(`${path}/measurements`, weight())).body.id,
  body: { value: 71 },
});

const recording: Pick<Row, "who" | "notFor"> = { who: "owner", notFor: ["family"] };

export const ROWS: Record<string, Row> = {
  [`GET ${P}/measurements`]: { who: "owner", gets: 200 },
  [`POST ${P}/measurements`]: { ...recording, gets: 201, prepare: sending(weight) },
  [`PATCH ${P}/measurements/{id}`]: { ...recording, gets: 200, prepare: aReading },
  [`GET ${P}/measurement-plans`]: { who: "owner", gets: 200 },
  [`PUT ${P}/measurement-plans`]: {
    who: "owner",
    notFor: ["family", "managed"],
    gets: 200,
    prepare: sending(() => ({ type: "weight", unit: "kg" })),
  },
};

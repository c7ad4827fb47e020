import { type Prepare, RANGE, sending } from "../requests";
import { P, type Row } from "../row";

const aStay = () => ({
  from: "2019-01-01T08:00:00Z",
  until: "2019-01-05T08:00:00Z",
  reason: "hospital",
});

const anEarlyEnd: Prepare = async ({ api, path }) => ({
  id: (await api.post(`${path}/suspensions`, aStay())).body.id,
  body: { until: "2019-01-03T08:00:00Z" },
});

export const ROWS: Record<string, Row> = {
  [`GET ${P}/dose-log`]: { who: "owner", gets: 200, prepare: () => ({ query: RANGE }) },
  [`GET ${P}/suspensions`]: { who: "owner", gets: 200 },
  [`POST ${P}/suspensions`]: {
    who: "owner",
    gets: 201,
    prepare: sending(aStay),
    notFor: ["managed"],
  },
  [`PATCH ${P}/suspensions/{id}`]: {
    who: "owner",
    gets: 200,
    prepare: anEarlyEnd,
    notFor: ["managed"],
  },
};

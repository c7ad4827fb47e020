import { type AccountOptions, newAccount } from "./accounts";
import { daily, scheduleOf } from "./regimens";

// The server's clock is the real one, so history lies in 2025 and the future in 2090.
export const past = scheduleOf("2025-03-01", daily({ "08:00": 1 }));
export const medicine = { name: "Testamol", unit: "tablet", schedule: past };

/** A new patient with one medicine, added through the API. */
export async function withMedicine(input: object = {}, options: AccountOptions = {}) {
  const account = await newAccount(options);
  const { api, path } = account;
  const { body: made } = await api.post(`${path}/medications`, { ...medicine, ...input });
  return {
    ...account,
    made,
    url: `${path}/medications/${made.id}`,
    doses: async (from: string, to = from) =>
      (await api.get(`${path}/doses?from=${from}&to=${to}`)).body.items,
    record: (event: object) => api.post(`${path}/dose-events`, event),
  };
}

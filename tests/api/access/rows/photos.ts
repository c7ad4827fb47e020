import type { TestAccount } from "@/tests/support/accounts";
import { asBlob, phonePhoto } from "@/tests/support/pictures";
import { addMedicine, type Prepare } from "../requests";
import { P, type Row } from "../row";

async function anUpload(account: TestAccount) {
  const query = `kind=pill&medicationId=${await addMedicine(account)}`;
  return { query, body: asBlob(await phonePhoto()) };
}

const aPhoto: Prepare = async (account) => {
  const { query, body } = await anUpload(account);
  return { id: (await account.api.post(`${account.path}/photos?${query}`, body)).body.id };
};

const notFor: Row["notFor"] = ["managed", "family"];

export const ROWS: Record<string, Row> = {
  [`GET ${P}/photos`]: { who: "owner", gets: 200 },
  [`POST ${P}/photos`]: { who: "owner", gets: 201, prepare: anUpload, notFor },
  [`GET ${P}/photos/{id}`]: { who: "owner", gets: 200, prepare: aPhoto },
  [`DELETE ${P}/photos/{id}`]: { who: "owner", gets: 204, prepare: aPhoto, notFor },
};
